/** Running 8080 code in a machine's memory, for USR and for programs started from ISIS-II. */
import { toHex } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import { type Bus, Processor } from '../i8080/processor.ts';
import type { Task } from '../task.ts';
import { poke } from './poke.ts';
import { inputPort, outputPort } from './ports.ts';
import type { Runtime } from './runtime.ts';

/** So many NOPs in a row can only be empty memory. */
const MOST_NOPS = 256;
const STATES_PER_TURN = 20_000;
const FIRMWARE_CALL_STATES = 200;

export function processorOf(rt: Runtime, store: Bus['store'] = (at, byte) => poke(rt, at, byte)): Processor {
  return new Processor({
    memory: rt.memory.bytes,
    store,
    input: (port) => inputPort(rt, port),
    output: (port, byte) => outputPort(rt, port, byte),
  });
}

/** Runs a routine until it returns to BASIC, which is at `returnAddress`. */
export function callSubroutine(rt: Runtime, cpu: Processor, address: number, returnAddress: number): Task {
  cpu.push(returnAddress);
  cpu.pc = address;
  const { sp } = cpu;
  return runUntil(rt, cpu, () => cpu.pc === returnAddress && cpu.sp > sp);
}

export function* runUntil(rt: Runtime, cpu: Processor, hasEnded: () => boolean): Task {
  const { firmware } = rt.system;
  const drift = { nops: 0 };
  // The debugger looks in only between turns, so a step makes each turn one instruction long.
  if (rt.debug.instructionStep) yield* rt.debug.visitInstruction(cpu);
  let turn = rt.debug.instructionStep ? 0 : STATES_PER_TURN;
  for (let states = 0; !hasEnded();) {
    if (firmware.holds(rt, cpu.pc, drift.nops > 0)) {
      yield* firmware.serve(rt, cpu);
      cpu.pc = cpu.pop();
      states += FIRMWARE_CALL_STATES;
      if (rt.debug.instructionStep) turn = 0;
    } else states += runInstructions(rt, cpu, hasEnded, drift, turn - states);
    if (states < turn) continue;
    if (rt.settings.paced && rt.clock.spend(states)) yield* rt.clock.sleep();
    yield* rt.terminal.breakPoint();
    if (rt.debug.instructionStep && !hasEnded()) yield* rt.debug.visitInstruction(cpu);
    turn = rt.debug.instructionStep ? 0 : STATES_PER_TURN;
    states = 0;
  }
}

/** Runs one instruction, and more until `mostStates` have passed or one is not the processor's. No generator is as fast. */
function runInstructions(
  rt: Runtime,
  cpu: Processor,
  hasEnded: () => boolean,
  drift: { nops: number },
  mostStates: number,
): number {
  const { bytes } = rt.memory;
  const { firmware } = rt.system;
  let { nops } = drift;
  let states = 0;
  do {
    const { pc } = cpu;
    nops = bytes[pc] === 0 ? nops + 1 : 0;
    if (nops === MOST_NOPS) stopRoutine(`ran into empty memory at ${hexAddress(pc - MOST_NOPS + 1)}`);
    states += cpu.step();
    if (cpu.isHalted) stopRoutine(`halted: there is a HLT at ${hexAddress(pc)}`);
  } while (states < mostStates && !hasEnded() && !firmware.holds(rt, cpu.pc, nops > 0));
  drift.nops = nops;
  return states;
}

export function hexAddress(address: number): string {
  return `${toHex(address & 0xffff, 4)}H`;
}

export function stopRoutine(reason: string): never {
  return fail(ErrorCode.IllegalFunctionCall, `The 8080 routine ${reason}.`);
}
