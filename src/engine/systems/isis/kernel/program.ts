/** Main programs, which have the machine to themselves. BASIC holds nothing while one runs. */
import { toText } from '../../../bytes.ts';
import type { Processor } from '../../../i8080/processor.ts';
import { isInProm, type Prom } from '../../../memory/proms.ts';
import { Exit } from '../../../runtime/endings.ts';
import { processorOf, runUntil } from '../../../runtime/routine.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import type { Kernel } from './kernel.ts';
import { storeBytes } from './parameters.ts';

/** In ISIS-II's own memory, below any program. */
const PROGRAM_STACK = 0x3000;
/** RST 0 leads to the monitor, and RST 1 starts ISIS-II again. */
const RESTART = 8;
/** What marks Intel's own interpreter. It stops its program at CONTROL-C, and to stop it instead would lose that program. */
const INTERPRETER = 'ISIS-II BASIC-80';

/** Its stores pass BASIC's indexes by, so nothing that it leaves in memory is taken for a program. */
function bareProcessor(rt: Runtime): Processor {
  const { settings, memory } = rt;
  const { bytes } = memory;
  return processorOf(rt, (address, byte) => {
    if (settings.proms.length === 0 || !isInProm(settings.proms, address)) bytes[address] = byte;
  });
}

export function loadOverBasic(kernel: Kernel, segments: readonly Prom[]): void {
  const cpu = bareProcessor(kernel.rt);
  kernel.hasLentMemory = true;
  for (const { address, bytes } of segments) storeBytes(cpu, address, bytes);
  kernel.rt.keyboard.passesControls = segments.some(({ bytes }) => toText(bytes).includes(INTERPRETER));
}

export function enter(cpu: Processor, address: number): void {
  cpu.sp = PROGRAM_STACK;
  cpu.push(0);
  cpu.pc = address;
}

/** Runs a loaded program until it exits, returns or restarts the system. */
export function* runProgram({ rt }: Kernel, address: number): Task {
  const cpu = bareProcessor(rt);
  enter(cpu, address);
  try {
    yield* runUntil(rt, cpu, () => (cpu.pc & ~RESTART) === 0);
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
}
