/** The system calls that load and end programs. */
import type { Path } from '../../../files/path.ts';
import type { Prom } from '../../../memory/proms.ts';
import { type LoadModule, ModuleError } from '../../../prom/load-module.ts';
import { readObjectFile } from '../../../prom/object-file.ts';
import { Exit } from '../../../runtime/endings.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { Fault, refuse, Status } from './faults.ts';
import type { Kernel } from './kernel.ts';
import { pathIn } from './names.ts';
import { requireAccess } from './open-files.ts';
import { LOWEST_POINTER, type Parameters, storeBytes } from './parameters.ts';
import { enter, loadOverBasic } from './program.ts';
import { Access } from './stream.ts';

/** Where LOAD goes next. */
const Then = { return: 0, run: 1, debug: 2 } as const;
/** Above ISIS-II and the fewest buffers that it can do with. */
const LOWEST_LOAD = 0x3180;

export function* exit({ rt }: Kernel): Task<never> {
  yield* rt.files.closeAll();
  throw new Exit();
}

export function* load(kernel: Kernel, given: Parameters): Task {
  const { rt } = kernel;
  const [bias, then] = [given.value(1), given.value(2)];
  if (then > Then.debug) refuse(Status.badLoadSwitch);
  const module = yield* readProgram(kernel, pathIn(given.text(0)));
  const segments = module.segments.map(({ address, bytes }) => ({ address: (address + bias) & 0xffff, bytes }));
  const start = ((module.start ?? 0) + bias) & 0xffff;
  if (segments.some(({ address }) => address < LOWEST_LOAD)) refuse(Status.loadOverSystem);

  const isInBasic = rt.activity !== 'system';
  if (then === Then.return && !(isInBasic && segments.some((segment) => overlapsBasic(rt, segment)))) {
    for (const { address, bytes } of segments) storeBytes(given.cpu, address, bytes);
    // A program that has no use for the address may point anywhere.
    if (given.value(3) >= LOWEST_POINTER) given.setWord(3, start);
    return;
  }
  if (then === Then.return) throw new Fault(Status.loadOverSystem, "The file would load over BASIC's program.");
  // There is no monitor to debug in, and a subroutine cannot be run.
  const entry = then === Then.run && module.start !== undefined ? start : undefined;
  if (isInBasic || entry === undefined) {
    kernel.pending = { segments, start: entry };
    return yield* exit(kernel);
  }
  loadOverBasic(kernel, segments);
  enter(given.cpu, entry);
  // The call returns there.
  given.cpu.push(entry);
}

function* readProgram({ rt, files }: Kernel, path: Path): Task<LoadModule> {
  if ('device' in path) requireAccess(path.device, Access.read);
  if (files.isOpen(path)) refuse(Status.alreadyOpen);
  if ('device' in path) refuse(Status.badLoadFormat);
  try {
    return readObjectFile((yield* rt.files.disks.read(path)).data);
  } catch (error) {
    throw error instanceof ModuleError ? new Fault(Status.badLoadFormat, `${path.name}: ${error.message}`) : error;
  }
}

function overlapsBasic({ memory }: Runtime, { address, bytes }: Prom): boolean {
  return address < memory.arraysEnd && address + bytes.length > memory.programStart;
}
