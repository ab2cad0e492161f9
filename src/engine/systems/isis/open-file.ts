import { ErrorCode, fail } from '../../errors.ts';
import { atOnce } from '../../files/channel.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import type { FileSystem } from '../../files/file-system.ts';
import type { OpenFile, Opening } from '../../files/open-file.ts';
import { OutputFile } from '../../files/output-file.ts';
import type { Task } from '../../task.ts';
import { DiskChannel } from './disk-channel.ts';
import { InputFile } from './input-file.ts';
import { RandomFile } from './random-file.ts';

/** Opens a disk file or a device, as Intel's BASIC does. */
export function* openFile(files: FileSystem, { number, mode, name = '' }: Opening): Task<OpenFile> {
  const path = files.rules.parsePath(name);
  const channel = yield* 'device' in path
    ? files.device(path.device, mode)
    : DiskChannel.open(files.disks, path, mode, files.plainText);
  const handle = channel instanceof DiskChannel ? channel.handle : undefined;
  const buffer = files.buffer(number);
  const reader = mode === 'I' ? new InputFile(buffer, channel) : undefined;
  const writer = mode === 'O' ? new OutputFile(buffer, channel) : undefined;
  const records = mode === 'R' ? new RandomFile(buffer, handle?.draft) : undefined;
  // Waiting here for a driver's first bytes would keep a program from prompting for them.
  if (reader && !channel.deliver) yield* reader.isAtEnd();
  return {
    mode,
    handle,
    reader,
    writer,
    records,
    get path() {
      return handle ? { drive: handle.drive, name: handle.entry.name } : path;
    },
    get location() {
      return (reader ?? writer ?? records)?.location ?? 0;
    },
    isAtEnd: () => (records ? atOnce(records.isAtEnd()) : (reader?.isAtEnd() ?? fail(ErrorCode.BadFileMode))),
    recordCount() {
      if (writer) fail(ErrorCode.BadFileMode);
      if (handle) return Math.floor((handle.draft?.measure() ?? handle.entry.data.length) / BLOCK_SIZE);
      return 'device' in path && path.device === 'BB' ? 0 : fail(ErrorCode.FileNotFound);
    },
    close: () => (writer ?? channel).close(),
    release: () => handle && files.disks.release(handle),
  };
}
