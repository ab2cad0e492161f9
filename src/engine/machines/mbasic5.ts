import { MICROSOFT_5 } from '../dialects/microsoft/version-5.ts';
import type { Model } from '../execution/model.ts';
import { CPM } from '../systems/cpm/index.ts';

export const MBASIC_5: Model = {
  name: 'mbasic5',
  signOn: 'BASIC-80 for CP/M programs, dialect 5.21',
  dialect: MICROSOFT_5,
  system: CPM,
};
