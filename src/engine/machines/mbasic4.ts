import { MICROSOFT_4 } from '../dialects/microsoft/version-4.ts';
import type { Model } from '../execution/model.ts';
import { CPM } from '../systems/cpm/index.ts';

export const MBASIC_4: Model = {
  name: 'mbasic4',
  signOn: 'BASIC-80 for CP/M programs, dialect 4.51',
  dialect: MICROSOFT_4,
  system: CPM,
};
