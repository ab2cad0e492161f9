import { Char } from '../../characters.ts';
import { EchoedLine } from '../../console/echoed-line.ts';
import type { ConsoleHabits, KeyContext, RuboutStyle } from '../../console/habits.ts';
import { Control } from '../../console/keyboard.ts';
import { Screen } from '../../console/screen.ts';

class TypedLine extends EchoedLine {
  edit(key: number, { rubout }: KeyContext): boolean {
    if (key === Control.R) this.retype(true);
    else if (key === Control.X) this.cancel('#');
    else if (key === Char.rubout) this.rubOut(rubout);
    else return false;
    return true;
  }

  private rubOut(style: RuboutStyle): void {
    if (!this.text) return this.screen.put(Char.bell);
    if (style === 'crt') return this.takeBack('erase');
    this.screen.put(this.text.charCodeAt(this.text.length - 1));
    this.text = this.text.slice(0, -1);
  }
}

export const INTEL_CONSOLE: ConsoleHabits = {
  Screen,
  width: 72,
  allowsWidth: (width) => width === 0 || width >= 15,
  zoneWidth: 15,
  firstColumn: 1,
  keepsStringsWhole: true,
  skipsEmptyLine: false,
  keepsTrailingBlanks: false,
  brokenKeys: { isSilent: false, isPassedOver: false },
  TypedLine,
  editing: {
    backspaceMoves: false,
    backspaceDeletes: false,
    changesToAnyKey: false,
    quit: { keepsTextPassed: true, newLines: 2 },
    autoSkipsEmptyReply: false,
    autoEndsQuietly: false,
    directErrorMovesDot: true,
    longestListed: Infinity,
  },
};
