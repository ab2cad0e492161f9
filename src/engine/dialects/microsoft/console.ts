import type { ConsoleHabits } from '../../console/habits.ts';
import { Printer4, Printer5, Screen4, Screen5 } from './screens.ts';
import { TypedLine4, TypedLine5 } from './typed-line.ts';

const ZONE_WIDTH = 14;
const LONGEST_LISTED = 255;

export const CONSOLE_5: ConsoleHabits = {
  Screen: Screen5,
  newPrinter: (onOutputDue) => new Printer5(onOutputDue),
  width: 80,
  allowsWidth: () => true,
  zoneWidth: ZONE_WIDTH,
  firstColumn: 1,
  keepsStringsWhole: true,
  skipsEmptyLine: false,
  keepsTrailingBlanks: false,
  brokenKeys: { isSilent: true, isPassedOver: false },
  TypedLine: TypedLine5,
  editing: {
    backspaceMoves: true,
    backspaceDeletes: true,
    changesToAnyKey: false,
    quit: { keepsTextPassed: true, newLines: 1 },
    autoSkipsEmptyReply: true,
    autoEndsQuietly: true,
    directErrorMovesDot: false,
    longestListed: LONGEST_LISTED,
  },
};

export const CONSOLE_4: ConsoleHabits = {
  Screen: Screen4,
  newPrinter: (onOutputDue, screen) => new Printer4(onOutputDue, screen),
  width: 72,
  allowsWidth: (width) => width >= 15,
  zoneWidth: ZONE_WIDTH,
  firstColumn: 0,
  keepsStringsWhole: false,
  skipsEmptyLine: true,
  keepsTrailingBlanks: true,
  brokenKeys: { isSilent: false, isPassedOver: true },
  TypedLine: TypedLine4,
  editing: {
    backspaceMoves: false,
    backspaceDeletes: true,
    changesToAnyKey: true,
    quit: { keepsTextPassed: false, newLines: 1 },
    autoSkipsEmptyReply: false,
    autoEndsQuietly: false,
    directErrorMovesDot: true,
    longestListed: LONGEST_LISTED,
  },
};
