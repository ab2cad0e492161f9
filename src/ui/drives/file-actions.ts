import {
  Attribute,
  type DiskFile,
  findFile,
  isProtected,
  withAttribute,
  withoutFile,
} from '../../engine/files/diskette.ts';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { attempt } from '../notices/attempt.ts';
import { pathOf, quotedPath } from './names.ts';
import { putFile } from './put-files.ts';

/** Types the command at the console, so that its errors, and the help that follows them, are the usual ones. */
export async function openProgram(command: 'RUN' | 'LOAD', drive: number, name: string): Promise<void> {
  showPane('console');
  const file = findFile(await currentSession().drives.read(drive), name) ?? { name };
  await machine.command(`${command} ${quotedPath(drive, file)}`);
}

export async function deleteFile(drive: number, name: string): Promise<void> {
  const { drives, shelf } = currentSession();
  let file!: DiskFile;
  await drives.update(drive, (diskette) => {
    const changed = withoutFile(diskette, name);
    file = findFile(diskette, name)!;
    return changed;
  });
  await shelf.keep({ kind: 'file', cause: 'deleted', drive, file });
  const text = `Deleted ${pathOf(drive, name)}.`;
  notify({ text, action: { label: 'Undo', run: () => void attempt(() => putFile(drive, file)) } });
}

/** The F attribute protects a file too, so taking the protection off clears both. */
export async function toggleProtection(drive: number, file: DiskFile): Promise<void> {
  const protects = !isProtected(file);
  const bits = protects ? Attribute.writeProtect : Attribute.writeProtect | Attribute.format;
  await currentSession().drives.update(drive, (diskette) => withAttribute(diskette, file.name, bits, protects));
}
