import { toBytes } from '../../engine/bytes.ts';
import { download } from '../controls/download.ts';
import { machine } from '../machine/client.ts';
import { reasonOf } from '../notices/attempt.ts';
import { currentSession } from '../session/session.ts';
import { asText } from './contents.ts';
import { noteBackup } from './last-backup.ts';
import { ALL_DRIVES } from './names.ts';

/** Gives a program in either format as a listing that any editor opens. */
export function downloadAsText(name: string, program: Uint8Array | string): void {
  const text = typeof program === 'string' ? program : asText(program);
  if (text === undefined) throw new Error(`${name} is neither text nor a whole BASIC-80 program.`);
  download(name.includes('.') ? name : `${name}.BAS`, typeof program === 'string' ? text : toBytes(text));
}

export async function downloadWorkingProgram(): Promise<void> {
  downloadAsText('PROGRAM', await machine.programImage());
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
