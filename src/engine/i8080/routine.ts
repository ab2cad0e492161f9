/** Running 8080 code in a machine's memory, for USR and for programs started from ISIS-II. */
import { ErrorCode, fail } from '../errors.ts';
import { poke } from '../memory/poke.ts';
import { isInProm } from '../memory/proms.ts';
import type { Runtime } from '../runtime.ts';
import { inputPort } from '../statements/machine.ts';
import type { Task } from '../task.ts';
import { callMonitor, MONITOR_START } from './monitor.ts';
import { Processor } from './processor.ts';
import { BC, C, DE, HL } from './registers.ts';

/** Where the original's USR is returned to. */
const RETURN_ADDRESS = 0x5de0;
const ISIS_ENTRY = 0x40;
const ISIS_EXIT = 9;
/** In ISIS-II's own memory, below any program. */
const PROGRAM_STACK = 0x3000;
/** So many NOPs in a row can only be empty memory. */
const MOST_NOPS = 256;
const STATES_PER_TURN = 20_000;
const MONITOR_CALL_STATES = 200;

/** Calls a routine as PL/M-80 does, with a stack below `stackTop`, and gives HL. */
export function* callRoutine(rt: Runtime, address: number, parameters: number[], stackTop: number): Task<number> {
  const cpu = processorOf(rt);
  cpu.sp = stackTop;
  for (const parameter of parameters.slice(0, -2)) cpu.push(parameter & 0xffff);
  parameters.slice(-2).forEach((parameter, i) => cpu.setPair(i ? DE : BC, parameter));
  cpu.push(RETURN_ADDRESS);
  cpu.setPair(HL, (cpu.pc = address));
  const { sp } = cpu;
  yield* run(rt, cpu, () => cpu.pc === RETURN_ADDRESS && cpu.sp > sp);
  return cpu.pair(HL);
}

/** Runs a main program until it returns, restarts the system or asks ISIS-II to exit. */
export function runProgram(rt: Runtime, address: number): Task {
  const cpu = processorOf(rt);
  cpu.sp = PROGRAM_STACK;
  cpu.push(0);
  cpu.pc = address;
  return run(rt, cpu, () => cpu.pc === 0 || (cpu.pc === ISIS_ENTRY && cpu.bytes[C] === ISIS_EXIT));
}

function processorOf(rt: Runtime): Processor {
  return new Processor({
    memory: rt.memory.bytes,
    store: (at, byte) => poke(rt, at, byte),
    input: (port) => inputPort(rt, port),
    output: (port, byte) => rt.host.ports?.output(port, byte),
  });
}

function* run(rt: Runtime, cpu: Processor, hasEnded: () => boolean): Task {
  const { bytes } = rt.memory;
  let nops = 0;
  for (let states = 0; !hasEnded();) {
    const { pc } = cpu;
    if (pc >= MONITOR_START && !isInProm(rt.settings.proms, pc)) {
      if (!(yield* callMonitor(cpu, rt))) stop(`jumped to ${hex(pc)}, where the monitor has no entry point`);
      cpu.pc = cpu.pop();
      states += MONITOR_CALL_STATES;
    } else {
      nops = bytes[pc] === 0 ? nops + 1 : 0;
      if (nops === 1 && pc === ISIS_ENTRY) stop('called ISIS-II at 0040H. Only the monitor can be called here');
      if (nops === MOST_NOPS) stop(`ran into empty memory at ${hex(pc - MOST_NOPS + 1)}`);
      states += cpu.step();
      if (cpu.isHalted) stop(`halted: there is a HLT at ${hex(pc)}`);
    }
    if (states < STATES_PER_TURN) continue;
    if (rt.settings.paced && rt.clock.spend(states)) yield* rt.clock.sleep();
    yield* rt.terminal.breakPoint();
    states = 0;
  }
}

function hex(address: number): string {
  return `${(address & 0xffff).toString(16).toUpperCase().padStart(4, '0')}H`;
}

function stop(reason: string): never {
  return fail(ErrorCode.IllegalFunctionCall, `The 8080 routine ${reason}.`);
}
