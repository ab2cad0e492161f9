/** Every machine at once, for those who compare them. One that is only to be run is fetched by `loadModel`. */
import type { Model } from '../execution/model.ts';
import type { MachineModel } from '../host.ts';
import { ISIS } from './isis.ts';
import { MBASIC_4 } from './mbasic4.ts';
import { MBASIC_5 } from './mbasic5.ts';
import { RMX } from './rmx.ts';

export const MODELS: Record<MachineModel, Model> = { isis: ISIS, rmx: RMX, mbasic5: MBASIC_5, mbasic4: MBASIC_4 };

/** One for each BASIC. Among equals the earlier is chosen, as more programs were written for it. */
export const CANDIDATES: readonly Model[] = [MBASIC_5, MBASIC_4, ISIS];

export function rivalsOf({ dialect }: Model): Model[] {
  return CANDIDATES.filter((model) => model.dialect !== dialect);
}
