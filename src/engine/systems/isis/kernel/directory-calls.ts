/** The system calls that work on a file by its name. */
import { Attribute, type DiskFile, isProtected } from '../../../files/diskette.ts';
import type { DiskPath } from '../../../files/path.ts';
import type { Task } from '../../../task.ts';
import { asFault, refuse, Status } from './faults.ts';
import type { Kernel } from './kernel.ts';
import { describePath, pathIn, requireDisk } from './names.ts';
import { OWN_FILES, ownFile } from './own-files.ts';
import type { Parameters } from './parameters.ts';

/** By ATTRIB's number for each. */
const ATTRIBUTES = [Attribute.invisible, Attribute.system, Attribute.writeProtect, Attribute.format];

export function* deleteFile({ rt, files }: Kernel, given: Parameters): Task {
  const path = requireDisk(pathIn(given.text(0)));
  files.noteChange();
  try {
    yield* rt.files.disks.kill(path);
  } catch (error) {
    if (asFault(error).status === Status.alreadyOpen) refuse(Status.deleteOfOpen);
    throw error;
  }
}

export function* rename({ rt, files }: Kernel, given: Parameters): Task {
  const [from, to] = [pathIn(given.text(0)), requireDisk(pathIn(given.text(1)))];
  if ('device' in from || from.drive !== to.drive) refuse(Status.notSameDisk);
  const listed = [...OWN_FILES, ...(yield* rt.files.disks.list(to.drive))];
  const find = ({ name }: DiskPath): DiskFile | undefined => listed.find((file) => file.name === name);
  if (isProtected(find(from) ?? refuse(Status.noSuchFile))) refuse(Status.writeProtected);
  if (find(to)) refuse(Status.exists);
  files.noteChange();
  yield* rt.files.disks.rename(from, to.name);
}

export function* attrib({ rt, files }: Kernel, given: Parameters): Task {
  const attribute = ATTRIBUTES[given.value(1)] ?? refuse(Status.badAttribute);
  const path = requireDisk(pathIn(given.text(0)));
  if (ownFile(path)) refuse(Status.writeProtected);
  files.noteChange();
  yield* rt.files.disks.setAttributes(path, [[attribute, (given.value(2) & 1) === 1]]);
}

export function spath(_: Kernel, given: Parameters): void {
  const { status, bytes } = describePath(given.text(0));
  given.setBytes(1, bytes);
  if (status) refuse(status);
}
