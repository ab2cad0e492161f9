/** DEF USR and USR: the way from BASIC to 8080 routines. */
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { integer, string, toInteger, type Value } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { callRoutine } from '../i8080/routine.ts';
import { SUFFIX_TYPES } from '../memory/names.ts';
import { type Descriptor, LONGEST_STRING } from '../memory/strings.ts';
import { DOUBLE, type NumberType, STRING } from '../numbers/types.ts';
import { decodeConstant } from '../program/constants.ts';
import { Constant } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';

/** Where the original has a routine leave its result. */
const NUMBER_RESULT = 0x436e;
const DOUBLE_RESULT = 0x436a;
const STRING_RESULT = 0x422e;
/** What the original holds on its stack beneath a routine's parameters. */
const CALL_STACK = 10;

/** Compiles what follows DEF USR. */
export function defineRoutine(c: Compiler): void {
  const number = routineNumber(c);
  c.text.expect('=');
  c.emit(`rt.routines.set(${number},${toInteger(c, expression(c, 4)).code}&65535);`);
}

export function usr(c: Compiler): Value {
  const { text } = c;
  const type = SUFFIX_TYPES[String.fromCharCode(text.peek())];
  if (type) text.advance();
  const room = type === STRING ? c.temporary(c.call(roomForString)) : '';
  const number = routineNumber(c);
  const parameters: string[] = [];
  text.expect('(');
  do parameters.push(toInteger(c, expression(c, CALL_STACK + 4)).code);
  while (text.accept(','));
  text.expect(')');

  const call = [number, `[${parameters.join()}]`, c.stackDepth] as const;
  if (!type) return integer(c.temporary(`${c.await(callUsr, ...call)}<<16>>16`));
  if (type === STRING) return string(c.temporary(c.await(callForString, ...call, room)));
  return { type, code: c.temporary(c.await(callForNumber, ...call, type)) };
}

function routineNumber({ text }: Compiler): number {
  const token = text.peek();
  if (token !== Constant.byte && (token < Constant.zero || token > Constant.zero + 9)) return 0;
  const { value } = decodeConstant(text.bytes, text.at);
  text.advance();
  return value;
}

function callUsr(rt: Runtime, number: number, parameters: number[], stackDepth: number): Task<number> {
  const { stackTop, stackSize } = rt.memory;
  const address =
    rt.routines.get(number) ?? fail(ErrorCode.IllegalFunctionCall, `The program has not passed a DEF USR${number}.`);
  return callRoutine(rt, address, parameters, stackTop - stackSize - stackDepth - CALL_STACK);
}

function* callForNumber(
  rt: Runtime,
  number: number,
  parameters: number[],
  depth: number,
  type: NumberType,
): Task<number> {
  const result = type === DOUBLE ? DOUBLE_RESULT : NUMBER_RESULT;
  // The last parameter was worked out in the same place, and shows through if the routine leaves no result.
  rt.memory.setWord(NUMBER_RESULT, parameters[parameters.length - 1]);
  yield* callUsr(rt, number, [result, ...parameters], depth);
  return rt.memory.number(result, type);
}

function roomForString({ strings }: Runtime): Descriptor {
  return strings.temporary(LONGEST_STRING, strings.allocate(LONGEST_STRING));
}

function* callForString(
  rt: Runtime,
  number: number,
  parameters: number[],
  depth: number,
  result: Descriptor,
): Task<Descriptor> {
  const { strings } = rt;
  strings.describe(STRING_RESULT, LONGEST_STRING, strings.addressOf(result));
  yield* callUsr(rt, number, [STRING_RESULT, ...parameters], depth);
  strings.describe(result, strings.bytes[STRING_RESULT], strings.addressOf(STRING_RESULT));
  return result;
}
