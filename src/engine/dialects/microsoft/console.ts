import { Char } from '../../characters.ts';
import type { ConsoleHabits } from '../../console/habits.ts';

export const CONSOLE_5: ConsoleHabits = {
  width: 80,
  narrowest: 0,
  zoneWidth: 14,
  zonesWithoutWidth: 5,
  firstColumn: 1,
  editingKeys: { [Char.rubout]: (line) => line.takeBack('erase') },
};

export const CONSOLE_4: ConsoleHabits = { ...CONSOLE_5, width: 72, narrowest: 15, firstColumn: 0 };
