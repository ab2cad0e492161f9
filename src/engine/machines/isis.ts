import { INTEL } from '../dialects/intel/index.ts';
import type { Model } from '../execution/model.ts';
import { isisII } from '../systems/isis/index.ts';

export const ISIS: Model = { name: 'isis', signOn: 'ISIS-II BASIC-80, V1.1', dialect: INTEL, system: isisII() };
