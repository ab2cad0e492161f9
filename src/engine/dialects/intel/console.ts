import { Char } from '../../characters.ts';
import type { EchoedLine } from '../../console/echoed-line.ts';
import type { ConsoleHabits, RuboutStyle } from '../../console/habits.ts';
import { Control } from '../../console/keyboard.ts';

export const INTEL_CONSOLE: ConsoleHabits = {
  width: 72,
  narrowest: 15,
  zoneWidth: 15,
  zonesWithoutWidth: 5,
  firstColumn: 1,
  editingKeys: {
    [Control.R]: (line) => line.retype(),
    [Control.X]: (line) => line.cancel('#'),
    [Char.rubout]: rubOut,
  },
};

function rubOut(line: EchoedLine, style: RuboutStyle): void {
  if (!line.text) return line.screen.put(Char.bell);
  if (style === 'crt') return line.takeBack('erase');
  line.screen.put(line.text.charCodeAt(line.text.length - 1));
  line.text = line.text.slice(0, -1);
}
