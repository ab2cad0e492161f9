import type { WorkerSettings } from '../../engine/worker/protocol.ts';
import type { Settings } from '../settings/settings.ts';

/** What the settings mean for a machine, as far as it can change while it runs. */
export function liveSettings({
  paced,
  baud,
  oldManners,
  capitals,
  freshRandom,
}: Settings): Omit<WorkerSettings, 'proms'> {
  return {
    paced,
    baud,
    freshRandom,
    rubout: oldManners ? 'teletype' : 'crt',
    comforts: !oldManners,
    capitals: capitals && !oldManners,
  };
}
