/** ISIS-II's entry at 0040H: C is the call's number, and DE points at its parameters. See docs/reference/isis-calls.md. */
import type { Processor } from '../../../i8080/processor.ts';
import { C } from '../../../i8080/registers.ts';
import { stopRoutine } from '../../../runtime/routine.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { consol, error, whocon } from './console-calls.ts';
import { attrib, deleteFile, rename, spath } from './directory-calls.ts';
import { asFault, type Fault, refuse, Status } from './faults.ts';
import { close, open, read, rescan, seek, write } from './file-calls.ts';
import { type Kernel, kernelOf } from './kernel.ts';
import { LOWEST_POINTER, Parameters } from './parameters.ts';
import { exit, load } from './program-calls.ts';

/** `kinds` has a letter for each parameter: `v` a value, `p` a pointer that is checked, and `s` the pointer to the status. */
type Call = [kinds: string, perform: (kernel: Kernel, given: Parameters) => Task | void];

/** By number. */
const CALLS: readonly Call[] = [
  ['ppvvs', open],
  ['vs', close],
  ['ps', deleteFile],
  ['vpvps', read],
  ['vpvs', write],
  ['vvpps', seek],
  ['pvvvs', load],
  ['pps', rename],
  ['pps', consol],
  ['', exit],
  ['pvvs', attrib],
  ['vs', rescan],
  ['vs', error],
  ['vps', whocon],
  ['pps', spath],
];
const UNKNOWN_CALL: Call = ['', () => refuse(Status.unknownCall)];

/** A fatal error, on its way from a main program to the prompt. */
export class Abort extends Error {
  constructor(
    readonly fault: Fault,
    readonly address: number,
  ) {
    super(fault.message);
  }
}

export function serveCall(rt: Runtime, cpu: Processor): Task {
  const kernel = kernelOf(rt);
  return kernel.whileOn(serve(kernel, cpu));
}

function* serve(kernel: Kernel, cpu: Processor): Task {
  const { rt } = kernel;
  const [kinds, perform] = CALLS[cpu.bytes[C]] ?? UNKNOWN_CALL;
  const given = new Parameters(cpu, kinds.length);
  let status = 0;
  try {
    for (let i = 0; i < kinds.length; i++)
      if (kinds[i] !== 'v' && given.value(i) < LOWEST_POINTER) refuse(Status.badParameter);
    const work = perform(kernel, given);
    if (work) yield* work;
  } catch (thrown) {
    const fault = asFault(thrown);
    if (fault.isFatal) abort(rt, fault, given.returnAddress);
    if (fault.detail) rt.notify(fault.detail);
    status = fault.status;
  }
  // A program that LOAD has started lies where the status would go.
  if (cpu.wordAt(cpu.sp) === given.returnAddress) given.setWord(kinds.length - 1, status);
  yield* rt.terminal.breakPoint();
}

/** ISIS-II would abort BASIC along with its routine, and lose the program. */
function abort(rt: Runtime, fault: Fault, address: number): never {
  if (rt.activity === 'system') throw new Abort(fault, address);
  return stopRoutine(`met ISIS-II's error ${fault.status}. ${fault.detail?.replace(/\.$/, '')}`);
}
