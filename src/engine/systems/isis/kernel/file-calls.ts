/** The system calls that work on open files. */
import type { Task } from '../../../task.ts';
import { DiskStream, SeekMode } from './disk-stream.ts';
import { refuse, Status } from './faults.ts';
import type { Kernel } from './kernel.ts';
import { pathIn } from './names.ts';
import type { Parameters } from './parameters.ts';
import { Access } from './stream.ts';

const NO_CONNECTION = 0xff;
/** A long WRITE to a device stops this often for CONTROL-C. */
const PIECE = 256;

export function* open(kernel: Kernel, given: Parameters): Task {
  given.setWord(0, NO_CONNECTION);
  const access = given.value(2);
  if (access < Access.read || access > Access.update) refuse(Status.badAccess);
  given.setWord(0, yield* kernel.open(pathIn(given.text(1)), access, given.value(3)));
}

export function close(kernel: Kernel, given: Parameters): Task {
  return kernel.close(given.value(0));
}

export function* read(kernel: Kernel, given: Parameters): Task {
  const { access, lines, stream } = kernel.fileAt(given.value(0));
  given.setWord(3, 0);
  if (!(access & Access.read)) refuse(Status.readFromOutput);
  const bytes = yield* (lines ?? stream).read(given.value(2));
  given.setBytes(1, bytes);
  given.setWord(3, bytes.length);
}

export function* write(kernel: Kernel, given: Parameters): Task {
  const { access, stream, handle } = kernel.fileAt(given.value(0));
  if (!(access & Access.write)) refuse(Status.writeToInput);
  const bytes = given.bytes(1, given.value(2));
  if (handle) return stream.write(bytes);
  for (let at = 0; at < bytes.length; at += PIECE) {
    if (at > 0) yield* kernel.rt.terminal.breakPoint();
    stream.write(bytes.subarray(at, at + PIECE));
  }
}

export function seek(kernel: Kernel, given: Parameters): void {
  const { path, access, stream } = kernel.fileAt(given.value(0));
  const mode = given.value(1);
  if (mode > SeekMode.end) refuse(Status.badSeekMode);
  if ('device' in path && path.device === 'BB') return;
  if (!(stream instanceof DiskStream)) refuse(Status.seekOnDevice);
  if (access === Access.write) refuse(Status.seekOnOutput);
  if (mode !== SeekMode.tell) return stream.seek(mode, given.word(2), given.word(3));
  given.setWord(2, stream.place[0]);
  given.setWord(3, stream.place[1]);
}

export function rescan(kernel: Kernel, given: Parameters): void {
  (kernel.fileAt(given.value(0)).lines ?? refuse(Status.notLineEdited)).rescan();
}
