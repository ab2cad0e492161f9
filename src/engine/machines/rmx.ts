import { INTEL } from '../dialects/intel/index.ts';
import type { Model } from '../execution/model.ts';
import { RMX_80 } from '../systems/rmx/index.ts';

export const RMX: Model = { name: 'rmx', signOn: 'RMX/80 BASIC-80 V1.1', dialect: INTEL, system: RMX_80 };
