import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { toByte, toInteger, typeCode } from '../compiler/value.ts';
import { type Output, write } from '../console/screen.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Double } from '../numbers/system.ts';
import { type NumberType, STRING } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { printUsing } from './print-using.ts';

export const PRINT_STATEMENTS: StatementTable = {
  PRINT: print,
  WIDTH: (c) => c.run(setWidth, toByte(c, expression(c, 2))),
  NULL(c) {
    const count = toByte(c, expression(c, 2));
    c.text.expectEnd();
    c.emit(`rt.screen.nulls=${count};`);
  },
};

function setWidth({ screen, dialect }: Runtime, width: number): void {
  if (width > 0 && width < dialect.console.narrowest) fail(ErrorCode.IllegalFunctionCall);
  screen.width = width;
}

function print(c: Compiler): void {
  const { text } = c;
  const destination = text.accept('#') ? fileOutput(c) : 'rt.screen';
  const { inputsRead } = c;
  const output = (): string => (c.inputsRead > inputsRead ? 'rt.screen' : destination);
  let endsLine = true;
  while (!text.isAtEnd) {
    endsLine = false;
    if (text.accept('USING')) endsLine = printUsing(c, output);
    else if (text.accept(',')) c.run(nextZone, output());
    else if (text.accept('TAB(')) spacing(c, tab, output);
    else if (text.accept('SPC(')) spacing(c, space, output);
    else if (!text.accept(';')) {
      const value = expression(c);
      if (value.type === STRING) c.run(printString, output(), value.code);
      else c.run(printNumber, output(), value.code, typeCode(value));
      endsLine = true;
    }
  }
  if (endsLine) c.run(newLine, output());
  if (destination !== 'rt.screen' && c.rt.files.rules.hasSlowDevices) c.perform(flushFiles);
}

function flushFiles({ files }: Runtime): Task {
  return files.flush();
}

function fileOutput(c: Compiler): string {
  const output = c.temporary(c.call(outputFile, toByte(c, expression(c, 4))));
  c.text.expect(',');
  return output;
}

function outputFile({ files }: Runtime, number: number): Output {
  return files.output(number);
}

function spacing(c: Compiler, move: typeof tab, output: () => string): void {
  const { code } = toInteger(c, expression(c, 4));
  c.text.expect(')');
  c.run(move, output(), code);
}

function newLine({ screen }: Runtime, output: Output): void {
  if (output === screen) screen.newLine();
  else write(output, '\r\n');
}

/** An item that would not fit on the screen's line starts a new one. */
function makeRoom({ screen }: Runtime, output: Output, length: number): void {
  if (output === screen && screen.width && screen.column + length > screen.width) screen.finishLine();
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
  makeRoom(rt, output, length);
  strings.release(string);
  for (let i = 0; i < length; i++) output.put(strings.bytes[address + i]);
}

function blanks(output: Output, count: number): void {
  for (let i = 0; i < count; i++) output.put(Char.space);
}

function nextZone({ screen, dialect }: Runtime, output: Output): void {
  const { zoneWidth, zonesWithoutWidth } = dialect.console;
  const zones = screen.width ? Math.floor(screen.width / zoneWidth) : zonesWithoutWidth;
  if (output === screen && screen.column >= (zones - 1) * zoneWidth) screen.newLine();
  else blanks(output, zoneWidth - (output.column % zoneWidth));
}

/** TAB and SPC count round the width. */
function wrapped({ screen }: Runtime, count: number): number {
  return count > 0 && screen.width ? count % screen.width : 0;
}

function space(rt: Runtime, output: Output, count: number): void {
  blanks(output, wrapped(rt, count));
}

function tab(rt: Runtime, output: Output, position: number): void {
  const column = wrapped(rt, position - rt.dialect.console.firstColumn);
  if (output.column <= column) return blanks(output, column - output.column);
  newLine(rt, output);
  blanks(output, column);
}
