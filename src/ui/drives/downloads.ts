import { toBytes } from '../../engine/bytes.ts';
import { download } from '../controls/download.ts';
import { machine } from '../machine/client.ts';
import { reasonOf } from '../notices/attempt.ts';
import { currentSession } from '../session/session.ts';
import { asText, prepareToList } from './contents.ts';
import { noteBackup } from './last-backup.ts';
import { ALL_DRIVES } from './names.ts';
import { isProtectedImage } from '../../engine/program/image.ts';

/** Gives a program in either format as a listing that any editor opens. */
export async function downloadAsText(name: string, program: Uint8Array | string): Promise<void> {
  const fileName = name.includes('.') ? name : `${name}.BAS`;
  if (typeof program !== 'string') {
    // A protected program has no text, so it goes as it is.
    if (isProtectedImage(program)) return download(fileName, program);
    await prepareToList([program]);
  }
  const text = typeof program === 'string' ? program : asText(program);
  if (text === undefined) throw new Error(`${name} is neither text nor a whole BASIC-80 program.`);
  download(fileName, typeof program === 'string' ? text : toBytes(text));
}

export async function downloadWorkingProgram(): Promise<void> {
  await downloadAsText('PROGRAM', await machine.programImage());
}

/** If any drive cannot be read, there is no backup. */
export async function downloadBackup(): Promise<void> {
  const { writeBackup } = await import('../../storage/backup/write.ts');
  const diskettes = await Promise.all(ALL_DRIVES.map(async (drive) => currentSession().drives.read(drive))).catch(
    (cause: unknown) => {
      throw new Error(`No backup was made. ${reasonOf(cause)}`, { cause });
    },
  );
  download(`basic80-drives-${new Date().toISOString().slice(0, 10)}.zip`, writeBackup(diskettes));
  if (currentSession().kind === 'own') noteBackup(diskettes);
}
