/** Reading and changing a stopped machine's variables, for a debugger. */
import { toBytes } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import { typeOf } from '../memory/names.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import type { Double, NumberSystem } from '../numbers/system.ts';
import { convertNumber } from '../numbers/typed.ts';
import { DOUBLE, INTEGER, type NumberType, SINGLE, STRING, type ValueType } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { FrameView, MachineView, MemoryRegion, VariableReference } from './views.ts';

const KINDS = { [INTEGER]: 'integer', [SINGLE]: 'single', [DOUBLE]: 'double', [STRING]: 'string' } as const;

export function inspect(rt: Runtime): MachineView {
  const { scalars, arrays, stack, program, names } = rt;
  const cpu = rt.debug.pausedCpu;
  const isUnderWay = rt.activity === 'running' || rt.activity === 'paused';
  const statement = isUnderWay ? rt.at : rt.continueAt;
  const hasFinished =
    statement === undefined || statement === rt.endedAt || statement >= program.addressOf(program.lineCount) - 1;
  return {
    line: hasFinished ? undefined : program.lineAt(statement),
    scalars: scalars.names
      .filter((name) => !names.isFunction(name))
      .map((name) => {
        const address = scalars.addresses[name];
        return { name: names.spell(name), kind: KINDS[typeOf(name)], address, value: show(rt, address, typeOf(name)) };
      }),
    arrays: [...arrays.shapes.values()].map((shape) => {
      const type = typeOf(shape.name);
      const address = arrays.firstElement(shape);
      const bounds = shape.extents.map((extent) => extent - 1 + arrays.base);
      const values = Array.from({ length: shape.count }, (_, i) => show(rt, address + i * type, type));
      return { name: names.spell(shape.name), kind: KINDS[type], address, base: arrays.base, bounds, values };
    }),
    stack: stack.frames().map((frame) => showFrame(rt, frame)),
    files: rt.files.views(),
    regions: regions(rt),
    ...(cpu && { processor: { bytes: cpu.bytes.slice(), flags: cpu.flags, pc: cpu.pc, sp: cpu.sp } }),
  };
}

function show({ strings, memory, numbers }: Runtime, address: number, type: ValueType): string {
  return type === STRING ? strings.text(address) : showNumber(numbers, memory.number(address, type), type);
}

function showNumber(numbers: NumberSystem, value: number | Double, type: NumberType): string {
  return numbers.formatNumber(value, type).trim();
}

function showFrame({ program, stack, names, numbers }: Runtime, frame: number): FrameView {
  const line = program.lineAt(stack.resumeAt[frame] - 1);
  if (!stack.isLoop(frame)) return { kind: stack.isWhile(frame) ? 'WHILE' : 'GOSUB', line };
  const [limit, step] = [stack.limits[frame], stack.steps[frame]].map((value) => showNumber(numbers, value, SINGLE));
  return { kind: 'FOR', line, variable: names.spell(stack.variableOf(frame)), limit, step };
}

type Start = [name: string, address: number];

function regions({ memory, strings, settings }: Runtime): MemoryRegion[] {
  const { scalarsStart, arraysStart, arraysEnd, stackTop, stackSize, top, map, programStart } = memory;
  const stack: Start = ['Stack', stackTop + 1 - stackSize];
  const stringsInUse: Start = ['Strings', strings.frontier + 1];
  const spare = (name: string): Start => [name, memory.boundary + 1];
  const starts: Start[] = [
    ['System', 0],
    ['Line buffers', map.directLine],
    ['System', map.lineBufferEnd],
    ['File buffers', map.files.first],
    ['Program', programStart],
    ['Variables', scalarsStart],
    ['Arrays', arraysStart],
    ['Free', arraysEnd],
    ...(memory.hasOwnStack
      ? [stringsInUse, spare('Free stack'), stack]
      : [stack, spare('Free string space'), stringsInUse]),
    ['Above BASIC', top + 1],
  ];
  const proms = settings.proms.map(({ address, bytes }) => ({
    name: 'PROM',
    start: address,
    end: address + bytes.length,
  }));
  const ram = starts.map(([name, start], i) => ({ name, start, end: starts[i + 1]?.[1] ?? ADDRESS_SPACE }));
  return [...proms, ...ram].filter(({ start, end }) => start < end);
}

export function setVariable(rt: Runtime, reference: VariableReference, text: string): void {
  const { address, type } = locate(rt, reference);
  if (/[^\0-\xff]/.test(text)) fail(ErrorCode.IllegalFunctionCall, 'BASIC-80 cannot hold one of these characters.');
  if (type === STRING) {
    if (text.length > LONGEST_STRING) fail(ErrorCode.StringTooLong);
    return rt.strings.assign(address, rt.strings.fromText(text));
  }
  const bytes = toBytes(text.trim());
  const number = rt.numbers.readNumber(bytes, 0, bytes.length, type === DOUBLE ? 'double' : 'single', fail);
  if (number.end < bytes.length) fail(ErrorCode.TypeMismatch, 'This variable holds a number.');
  rt.code.dropRegions();
  rt.memory.setNumber(address, type, convertNumber(rt.numbers, number, type, fail));
}

function locate(
  { scalars, arrays, names }: Runtime,
  { name, element }: VariableReference,
): { address: number; type: ValueType } {
  if (element === undefined) {
    const scalar = scalars.names.find((known) => !names.isFunction(known) && names.spell(known) === name);
    if (scalar !== undefined) return { address: scalars.addresses[scalar], type: typeOf(scalar) };
  } else {
    const shape = [...arrays.shapes.values()].find((known) => names.spell(known.name) === name);
    if (shape && Number.isInteger(element) && element >= 0 && element < shape.count) {
      return { address: arrays.firstElement(shape) + element * typeOf(shape.name), type: typeOf(shape.name) };
    }
  }
  return fail(ErrorCode.IllegalFunctionCall, 'There is no such variable.');
}
