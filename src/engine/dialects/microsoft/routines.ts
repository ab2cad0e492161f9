/** USR and CALL: how Microsoft's BASICs call 8080 routines. */
import type { FunctionTable, StatementCompiler } from '../../compiler/dialect.ts';
import { argument } from '../../compiler/expression.ts';
import { load } from '../../compiler/load-store.ts';
import { madeScalar, target } from '../../compiler/places.ts';
import { string, toUnsigned, typeCode } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { routineAddress, routineNumber } from '../../functions/usr.ts';
import type { Processor } from '../../i8080/processor.ts';
import { A, BC, DE, HL } from '../../i8080/registers.ts';
import { ADDRESS_SPACE } from '../../memory/layout.ts';
import type { Descriptor } from '../../memory/strings.ts';
import type { Double, TypedNumber } from '../../numbers/system.ts';
import { convertNumber } from '../../numbers/typed.ts';
import { DOUBLE, INTEGER, type NumberType, SINGLE, STRING, type ValueType } from '../../numbers/types.ts';
import { processorOf, runUntil } from '../../runtime/routine.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Task } from '../../task.ts';

/** The addresses in one version that a routine is told of. */
export interface Linkage {
  /** Where USR's argument lies, and its result. A double starts four bytes lower. */
  accumulator: number;
  /** Where a string that is no variable is described. */
  descriptor: number;
  returnAddress: number;
  /** BASIC's own routines that give the argument as an integer in HL, and that make HL the result. */
  toInteger: number;
  fromInteger: number;
}

/** The words here and after it hold the addresses of those two routines. */
const VECTORS = 0x103;
/** What the original holds on its stack beneath a routine. */
const USR_STACK = 2;
const MOST_ARGUMENTS = 32;

export function usrBy(linkage: Linkage): FunctionTable[string] {
  return (c) => {
    const call = [c.link(linkage), routineNumber(c), c.stackDepth] as const;
    const value = argument(c);
    if (value.type === STRING) return string(c.temporary(c.await(usrOfString, ...call, value.code)));
    const fits = `${value.code}<<16>>16===${value.code}`;
    const type = value.narrows && value.type === SINGLE ? `(${fits}?${INTEGER}:${SINGLE})` : typeCode(value);
    const result = c.temporary(c.await(usrOfNumber, ...call, type, value.code));
    return { type: DOUBLE, code: c.temporary(`${result}.value`), singleIf: c.temporary(`${result}.type!==${DOUBLE}`) };
  };
}

function placeOf({ accumulator }: Linkage, type: ValueType): number {
  return type === DOUBLE ? accumulator - 4 : accumulator;
}

function* usrOfNumber(
  rt: Runtime,
  linkage: Linkage,
  number: number,
  depth: number,
  type: NumberType,
  value: number | Double,
): Task<TypedNumber> {
  rt.memory.setNumber(placeOf(linkage, type), type, value);
  const left = (yield* callUsr(rt, linkage, number, depth, type, 0)) as NumberType;
  return { type: left, value: rt.memory.number(placeOf(linkage, left), left) };
}

function* usrOfString(
  rt: Runtime,
  linkage: Linkage,
  number: number,
  depth: number,
  string: Descriptor,
): Task<Descriptor> {
  const { strings, memory } = rt;
  // The engine's own descriptors lie beyond the 64K.
  const seen = string < ADDRESS_SPACE ? string : linkage.descriptor;
  strings.describe(seen, memory.bytes[string], strings.addressOf(string));
  memory.setWord(linkage.accumulator, seen);
  const left = yield* callUsr(rt, linkage, number, depth, STRING, seen);
  if (left !== STRING) fail(ErrorCode.TypeMismatch, 'A routine that is given a string must leave a string here.');
  strings.describe(string, memory.bytes[seen], strings.addressOf(seen));
  return string;
}

/** Gives the type of the result. */
function* callUsr(
  rt: Runtime,
  linkage: Linkage,
  number: number,
  depth: number,
  type: ValueType,
  descriptor: number,
): Task<ValueType> {
  const address = routineAddress(rt, number);
  const cpu = startCall(rt, linkage, depth + USR_STACK);
  cpu.bytes[A] = type;
  cpu.setPair(DE, descriptor);
  cpu.setPair(HL, linkage.accumulator);
  return yield* finishCall(rt, linkage, cpu, address, type);
}

export function callBy(linkage: Linkage): StatementCompiler {
  return (c) => {
    const { text } = c;
    const address = toUnsigned(c, load(c, madeScalar(c, text.name())));
    const variables: string[] = [];
    if (!text.isAtEnd) {
      text.expect('(');
      do variables.push(target(c).address);
      while (variables.length <= MOST_ARGUMENTS && text.accept(','));
      text.expect(')');
    }
    c.perform(callWith, c.link(linkage), address, `[${variables.join()}]`);
  };
}

/** With more than three variables, BC points at a table of the third and the rest. */
function* callWith(rt: Runtime, linkage: Linkage, address: number, variables: number[]): Task {
  const cpu = startCall(rt, linkage, 0);
  const table = (cpu.sp -= 2 * MOST_ARGUMENTS);
  variables.slice(2).forEach((variable, i) => rt.memory.setWord(table + 2 * i, variable));
  const [first = address, second = 0, third = 0] = variables;
  cpu.setPair(HL, first);
  cpu.setPair(DE, second);
  cpu.setPair(BC, variables.length > 3 ? table : third);
  yield* finishCall(rt, linkage, cpu, address, INTEGER);
}

function startCall(rt: Runtime, { toInteger, fromInteger }: Linkage, depth: number): Processor {
  const { memory } = rt;
  memory.setWord(VECTORS, toInteger);
  memory.setWord(VECTORS + 2, fromInteger);
  const cpu = processorOf(rt);
  cpu.sp = memory.stackTop - memory.stackSize - memory.map.statementStack - depth;
  return cpu;
}

/** Runs the routine, doing the work of BASIC's own two when it calls them, and gives the accumulator's type. */
function* finishCall(
  rt: Runtime,
  linkage: Linkage,
  cpu: Processor,
  address: number,
  argumentType: ValueType,
): Task<ValueType> {
  const { memory, numbers } = rt;
  const { accumulator, returnAddress, toInteger, fromInteger } = linkage;
  cpu.push(returnAddress);
  cpu.pc = address;
  for (let type = argumentType; ; type = INTEGER) {
    yield* runUntil(rt, cpu, () => cpu.pc === returnAddress || cpu.pc === toInteger || cpu.pc === fromInteger);
    if (cpu.pc === returnAddress) return type;
    if (cpu.pc === toInteger) {
      if (type === STRING) fail(ErrorCode.TypeMismatch);
      const value = memory.number(placeOf(linkage, type), type);
      cpu.setPair(HL, convertNumber(numbers, { type, value }, INTEGER, rt.warn) as number);
    }
    memory.setWord(accumulator, cpu.pair(HL));
    cpu.pc = cpu.pop();
  }
}
