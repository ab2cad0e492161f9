import type { TerminalChoice } from '../../engine/terminals/kinds.ts';
import type { MachineModel } from '../../engine/host.ts';
import type { Settings } from './settings.ts';

export const TERMINAL_NAMES: Record<TerminalChoice, string> = {
  auto: 'Automatic',
  ansi: 'ANSI',
  adm3a: 'ADM-3A',
  h19: 'H19',
};

export const MODEL_NAMES: Record<MachineModel, string> = {
  isis: 'ISIS-II',
  rmx: 'RMX/80',
  mbasic5: 'MBASIC 5.21',
  mbasic4: 'MBASIC 4.51',
};

export const MODEL_HINTS: Record<MachineModel, string> = {
  isis: "Intel's, of 1979",
  rmx: "Intel's, real-time",
  mbasic5: 'most CP/M programs',
  mbasic4: 'the games books',
};

export function describeSpeed({ paced, baud }: Settings): string {
  const pace = paced ? '2 MHz' : 'Full speed';
  return baud === 0 ? pace : `${pace}, ${baud} baud`;
}
