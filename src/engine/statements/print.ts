import { write, writeBytes } from '../bytes.ts';
import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { toByte, toInteger, typeCode, type Value } from '../compiler/value.ts';
import { blanks, endLine, type Output, type Screen } from '../console/screen.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Double } from '../numbers/system.ts';
import { type NumberType, STRING } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { Formats, printUsing } from './print-using.ts';

type Move = (rt: Runtime, output: Output, count: number) => void;

/** What a dialect's PRINT does in its own way. */
export interface PrintStyle {
  /** Code for the argument of TAB or SPC. */
  count(c: Compiler, argument: Value): string;
  tab: Move;
  space: Move;
  formats: Formats;
}

/** TAB and SPC count round a line of `cycle` columns, and TAB starts a new line if it is past its place. */
export function cyclingStyle(cycle: (rt: Runtime, output: Output) => number, formats: Formats): PrintStyle {
  const wrapped = (rt: Runtime, output: Output, count: number): number => Math.max(0, count) % cycle(rt, output);
  return {
    count: (c, argument) => toInteger(c, argument).code,
    tab(rt, output, position) {
      const column = wrapped(rt, output, position - rt.dialect.console.firstColumn);
      if (output.column <= column) return blanks(output, column - output.column);
      endLine(output);
      blanks(output, column);
    },
    space: (rt, output, count) => blanks(output, wrapped(rt, output, count)),
    formats,
  };
}

export const PLAIN_FORMATS = new Formats();
const CONSOLE_CYCLE = cyclingStyle(({ screen }) => screen.width || 1, PLAIN_FORMATS);

export const PRINT_STATEMENTS: StatementTable = {
  PRINT: (c) => print(c, CONSOLE_CYCLE),
  WIDTH: (c) => width(c, 'rt.screen'),
  NULL: (c) => c.emit(`rt.screen.nulls=${nullCount(c)};`),
};

export function nullCount(c: Compiler): string {
  const count = toByte(c, expression(c, 2));
  c.text.expectEnd();
  return count;
}

export function width(c: Compiler, screen: string): void {
  c.run(setWidth, screen, toByte(c, expression(c, 2)));
}

function setWidth({ dialect }: Runtime, screen: Screen, columns: number): void {
  screen.width = dialect.console.allowsWidth(columns) ? columns : fail(ErrorCode.IllegalFunctionCall);
}

/** Compiles a statement that writes to `destination`. `items` is given code for where the next item goes. */
export function writeTo(c: Compiler, destination: string, items: (output: () => string) => void): void {
  const { inputsRead } = c;
  items(() => (c.inputsRead > inputsRead ? 'rt.screen' : destination));
  if (destination !== 'rt.screen' && c.rt.files.rules.hasSlowDevices) c.perform(flushFiles);
}

/** Code for the file whose number stands here after a `#`, or else for the console. */
export function fileOrScreen(c: Compiler): string {
  if (!c.text.accept('#')) return 'rt.screen';
  const output = c.temporary(c.call(outputFile, toByte(c, expression(c, 4))));
  c.text.expect(',');
  return output;
}

export function print(c: Compiler, style: PrintStyle, destination = fileOrScreen(c)): void {
  const { text } = c;
  writeTo(c, destination, (output) => {
    const spacing = (move: Move): void => {
      const count = style.count(c, expression(c, 4));
      text.expect(')');
      c.run(move, output(), count);
    };
    let endsLine = true;
    while (!text.isAtEnd) {
      endsLine = false;
      if (text.accept('USING')) endsLine = printUsing(c, style.formats, output);
      else if (text.accept(',')) c.run(nextZone, output());
      else if (text.accept('TAB(')) spacing(style.tab);
      else if (text.accept('SPC(')) spacing(style.space);
      else if (!text.accept(';')) {
        const value = expression(c);
        if (value.type !== STRING) c.run(printNumber, output(), value.code, typeCode(value));
        else c.run(printString, output(), value.code);
        endsLine = true;
      }
    }
    if (endsLine) c.run(newLine, output());
  });
}

function flushFiles({ files }: Runtime): Task {
  return files.flush();
}

function outputFile({ files }: Runtime, number: number): Output {
  return files.output(number);
}

function newLine(_: Runtime, output: Output): void {
  endLine(output);
}

/** An item that would not fit on the line starts a new one. */
function makeRoom({ dialect }: Runtime, output: Output, length: number): void {
  const { column, margin } = output;
  if (margin === undefined || column + length <= margin) return;
  if (column > 0 || dialect.console.skipsEmptyLine) endLine(output);
}

function printNumber(rt: Runtime, output: Output, value: number | Double, type: NumberType): void {
  const text = rt.numbers.formatNumber(value, type);
  makeRoom(rt, output, text.length + 1);
  write(output, text);
  output.put(Char.space);
}

function printString(rt: Runtime, output: Output, string: Descriptor): void {
  const { strings } = rt;
  const length = strings.bytes[string];
  const address = strings.addressOf(string);
  if (rt.dialect.console.keepsStringsWhole) makeRoom(rt, output, length);
  strings.release(string);
  writeBytes(output, strings.bytes, address, address + length);
}

function nextZone({ dialect }: Runtime, output: Output): void {
  const { zoneWidth } = dialect.console;
  if (output.isInLastZone?.(zoneWidth)) endLine(output);
  else blanks(output, zoneWidth - (output.column % zoneWidth));
}
