import { Char, isBlank } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { load, type Place, store } from '../compiler/load-store.ts';
import { OPERAND_STACK, target } from '../compiler/places.ts';
import { asString, toByte, toRange } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { type Descriptor, LONGEST_STRING } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';

export const ASSIGNMENT_STATEMENTS: StatementTable = {
  LET: assignment,
  SWAP: swap,
  MID$: replaceMiddle,
  LSET: (c) => justify(c, false),
  RSET: (c) => justify(c, true),
};

export function assignment(c: Compiler): void {
  const place = target(c);
  c.text.expect('=');
  store(c, place, expression(c, 4));
}

/** The descriptor of a string variable that is about to be assigned. */
export function stringTarget(c: Compiler): string {
  const { type, address } = target(c);
  return type === STRING ? address : fail(ErrorCode.TypeMismatch);
}

function swap(c: Compiler): void {
  const first = target(c);
  c.text.expect(',');
  const arraysStart = c.hot ? undefined : c.temporary('rt.memory.arraysStart');
  const second = target(c, OPERAND_STACK);
  if (first.type !== second.type) fail(ErrorCode.TypeMismatch);
  // Making the second variable would have moved the first, if that is in an array.
  if (arraysStart) c.emit(`if(rt.memory.arraysStart!==${arraysStart})${c.raise(ErrorCode.IllegalFunctionCall)};`);
  if (first.type === STRING) return c.run(swapDescriptors, first.address, second.address);
  const exchanges: [Place, Place] = [second, first];
  [load(c, first), load(c, second)].forEach((value, i) => store(c, exchanges[i], value));
}

export function swapDescriptors({ strings }: Runtime, first: Descriptor, second: Descriptor): void {
  const length = strings.bytes[first];
  const address = strings.addressOf(first);
  strings.describe(first, strings.bytes[second], strings.addressOf(second));
  strings.describe(second, length, address);
}

function replaceMiddle(c: Compiler): void {
  // Unlike the function, the statement allows no blank before its bracket.
  if (isBlank(c.text.bytes[c.text.at])) fail(ErrorCode.Syntax);
  c.text.expect('(');
  const variable = stringTarget(c);
  c.run(detach, variable);
  c.text.expect(',');
  const position = toRange(c, expression(c, 4), 1, LONGEST_STRING);
  const count = c.text.accept(',') ? toByte(c, expression(c, 6)) : LONGEST_STRING;
  c.text.expect(')');
  c.text.expect('=');
  c.run(overwrite, variable, position, count, asString(expression(c, 6)));
}

function detach({ strings, dialect }: Runtime, variable: Descriptor): void {
  if (dialect.files.editsFieldsInPlace) strings.detachFromProgram(variable);
  else strings.detach(variable);
}

function overwrite(
  { strings }: Runtime,
  variable: Descriptor,
  position: number,
  count: number,
  source: Descriptor,
): void {
  const { bytes } = strings;
  strings.release(source);
  if (count === 0) return;
  if (position > bytes[variable]) fail(ErrorCode.IllegalFunctionCall);
  const length = Math.min(count, bytes[source], bytes[variable] - position + 1);
  const to = strings.addressOf(variable) + position - 1;
  const from = strings.addressOf(source);
  // Forward and a byte at a time, so that MID$(A$,3)=A$ repeats the start.
  for (let i = 0; i < length; i++) bytes[to + i] = bytes[from + i];
}

function justify(c: Compiler, toRight: boolean): void {
  const variable = stringTarget(c);
  c.text.expect('=');
  c.run(fit, variable, asString(expression(c, 4)), `${toRight}`);
}

function fit({ strings, dialect }: Runtime, variable: Descriptor, source: Descriptor, toRight: boolean): void {
  const { bytes } = strings;
  const width = bytes[variable];
  const length = Math.min(bytes[source], width);
  const ownCharacters = strings.addressOf(variable);
  if (dialect.control.justifiesOverSource) strings.release(source);
  if (width > 0) strings.leaveProgram(variable);
  strings.release(source);
  const from = source === variable ? ownCharacters : strings.addressOf(source);
  const address = strings.addressOf(variable);
  const start = address + (toRight ? width - length : 0);
  // Upward and a byte at a time, which shows where the two overlap.
  for (let at = address; at < address + width; at++) {
    bytes[at] = at >= start && at < start + length ? bytes[from + at - start] : Char.space;
  }
}
