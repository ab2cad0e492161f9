import {
  Attribute,
  type DiskFile,
  findFile,
  isProtected,
  withAttribute,
  withoutFile,
} from '../../engine/files/diskette.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { attempt } from '../notices/attempt.ts';
import { pathOf } from './names.ts';
import { putFile } from './put-files.ts';
import { detachChoices } from './file-choices.ts';

export async function deleteFile(drive: number, name: string): Promise<void> {
  const { drives, shelf } = currentSession();
  let file!: DiskFile;
  await drives.update(drive, (diskette) => {
    const changed = withoutFile(diskette, name);
    file = findFile(diskette, name)!;
    return changed;
  });
  detachChoices(drive, [name]);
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
