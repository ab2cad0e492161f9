import type { MachineModel } from '../../engine/host.ts';
import type { Settings } from './settings.ts';

export const MODEL_NAMES: Record<MachineModel, string> = { isis: 'ISIS-II', rmx: 'RMX/80' };

export function describeSpeed({ paced, baud }: Settings): string {
  const pace = paced ? '2 MHz' : 'Full speed';
  return baud === 0 ? pace : `${pace}, ${baud} baud`;
}
