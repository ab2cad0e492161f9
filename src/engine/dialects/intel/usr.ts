/** Intel's USR, which passes integers as PL/M-80 does. */
import type { Compiler } from '../../compiler/compiler.ts';
import { expression } from '../../compiler/expression.ts';
import { integer, string, toInteger, type Value } from '../../compiler/value.ts';
import { routineAddress, routineNumber } from '../../functions/usr.ts';
import { BC, DE, HL } from '../../i8080/registers.ts';
import { SUFFIX_TYPES } from '../../memory/names.ts';
import { type Descriptor, LONGEST_STRING } from '../../memory/strings.ts';
import type { Double } from '../../numbers/system.ts';
import { DOUBLE, type NumberType, STRING } from '../../numbers/types.ts';
import { callSubroutine, processorOf } from '../../runtime/routine.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Task } from '../../task.ts';

/** Where the original's USR is returned to. */
const RETURN_ADDRESS = 0x5de0;
/** Where the original has a routine leave its result. */
const NUMBER_RESULT = 0x436e;
const DOUBLE_RESULT = 0x436a;
const STRING_RESULT = 0x422e;
/** What the original holds on its stack beneath a routine's parameters. */
const CALL_STACK = 10;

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

function callUsr(rt: Runtime, number: number, parameters: number[], stackDepth: number): Task<number> {
  const { stackTop, stackSize } = rt.memory;
  return callRoutine(rt, routineAddress(rt, number), parameters, stackTop - stackSize - stackDepth - CALL_STACK);
}

function* callForNumber(
  rt: Runtime,
  number: number,
  parameters: number[],
  depth: number,
  type: NumberType,
): Task<number | Double> {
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

/** Calls a routine with a stack below `stackTop`, and gives HL. */
function* callRoutine(rt: Runtime, address: number, parameters: number[], stackTop: number): Task<number> {
  const cpu = processorOf(rt);
  cpu.sp = stackTop;
  for (const parameter of parameters.slice(0, -2)) cpu.push(parameter & 0xffff);
  parameters.slice(-2).forEach((parameter, i) => cpu.setPair(i ? DE : BC, parameter));
  cpu.setPair(HL, address);
  yield* callSubroutine(rt, cpu, address, RETURN_ADDRESS);
  return cpu.pair(HL);
}
