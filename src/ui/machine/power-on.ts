import { haveSameBasic, isIntelModel, type MachineModel } from '../../engine/host.ts';
import type { PowerOn } from '../../engine/worker/protocol.ts';
import { currentSession } from '../session/session.ts';
import { useSettings } from '../settings/settings.ts';
import { liveSettings } from './live-settings.ts';
import { useProms } from './proms.ts';

/** How this page wants a machine built. A link's string space and the like mean something only to its own BASIC. */
export function powerOnOptions(model: MachineModel, program: PowerOn['program']): PowerOn {
  const session = currentSession();
  const { stringSpace, memoryTop, width } = session.options;
  return {
    ...(haveSameBasic(model, session.model) && { stringSpace, memoryTop, width }),
    ...(isIntelModel(model) && useProms.getState()),
    ...liveSettings(useSettings.getState()),
    model,
    program,
  };
}
