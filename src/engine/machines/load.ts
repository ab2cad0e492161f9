import type { Model } from '../execution/model.ts';
import type { MachineModel } from '../host.ts';
import { ISIS } from './isis.ts';
import { RMX } from './rmx.ts';

const LOADERS: Record<MachineModel, () => Promise<Model>> = {
  isis: async () => ISIS,
  rmx: async () => RMX,
  mbasic5: async () => (await import('./mbasic5.ts')).MBASIC_5,
  mbasic4: async () => (await import('./mbasic4.ts')).MBASIC_4,
};

/** A machine's dialect and system, fetched if this is their first use. */
export function loadModel(name: MachineModel = 'isis'): Promise<Model> {
  return LOADERS[name]();
}
