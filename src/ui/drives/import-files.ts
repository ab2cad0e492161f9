/** Sorts dropped files into backups, diskette images and single files, stores them, and reports. */
import { BLOCK_SIZE, blocksFor, blocksOf, type DiskFile, findFile, freeBlocks } from '../../engine/files/diskette.ts';
import { isZip, MOST_BACKUP_BYTES, readBackup } from '../../storage/backup/read.ts';
import { isDisketteImage, mayBeDisketteImage } from '../../storage/images/detect.ts';
import { readDisketteImage } from '../../storage/images/read.ts';
import { importFile } from '../../storage/listing/import.ts';
import { ownName, storedName } from '../../storage/listing/names.ts';
import { describeNote } from '../../storage/listing/notes.ts';
import { showPane } from '../panes/panes.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { reasonOf } from '../notices/attempt.ts';
import { isProgram } from './contents.ts';
import { openProgram } from './file-actions.ts';
import { counted, pathOf } from './names.ts';
import { putDiskettes, putFiles } from './put-files.ts';
import { type Remark, selectDrive, useDrives } from './store.ts';

interface Single {
  source: string;
  file: DiskFile;
  notes: string[];
}

export async function importFiles(drive: number, hostFiles: readonly File[]): Promise<void> {
  const diskette = await currentSession().drives.read(drive);
  const remarks: Remark[] = [];
  const singles: Single[] = [];
  let free = freeBlocks(diskette);

  /** The blocks that one more file would leave. It is refused by its size alone if it would not fit. */
  function freeAfter(name: string, size: number): number {
    const old = findFile(diskette, name);
    const room = free + (old ? blocksOf(old) : 0);
    if (blocksFor(size) > room) {
      const left = counted(Math.max(0, room) * BLOCK_SIZE, 'byte');
      throw new Error(`It is too big: it has ${counted(size, 'byte')}, and ${pathOf(drive)} has ${left} free.`);
    }
    return room - blocksFor(size);
  }

  for (const hostFile of hostFiles) {
    const { name: source, size } = hostFile;
    try {
      const taken = singles.map(({ file }) => file.name);
      const name = storedName(source, (other) => taken.includes(other));
      const mayBeBackup = /\.zip$/i.test(source) && size <= MOST_BACKUP_BYTES;
      if (!mayBeBackup && !mayBeDisketteImage(source, size)) freeAfter(name, size);
      const bytes = await bytesOf(hostFile);
      if (mayBeBackup && isZip(bytes)) remarks.push(await restoreBackup(source, bytes));
      else if (isDisketteImage(bytes, source)) remarks.push(await importImage(drive, source, bytes));
      else {
        const { data, notes } = importFile(bytes, source);
        free = freeAfter(name, data.length);
        singles.push({ source, file: { name, attributes: 0, data }, notes: notes.map(describeNote) });
      }
    } catch (error) {
      remarks.push({ source, isProblem: true, outcome: `was not stored. ${reasonOf(error)}` });
    }
  }
  const stored = singles.length === 0 ? [] : await storeSingles(drive, singles, remarks);
  report(drive, stored, remarks);
}

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error('It could not be read. If it is a folder, drop the files that are in it.');
  }
}

async function restoreBackup(source: string, zip: Uint8Array): Promise<Remark> {
  const { drives, notes } = readBackup(zip);
  const put = await putDiskettes(drives);
  return { source, outcome: `is a backup: ${counted(put.count, 'file')} restored.`, notes: [...notes, ...put.notes] };
}

async function importImage(drive: number, source: string, image: Uint8Array): Promise<Remark> {
  const { files, notes } = readDisketteImage(image);
  const put = await putDiskettes([[drive, files]]);
  const outcome = `is a diskette image: ${counted(put.count, 'file')} put on ${pathOf(drive)}`;
  return { source, outcome, notes: [...notes, ...put.notes] };
}

async function storeSingles(drive: number, singles: readonly Single[], remarks: Remark[]): Promise<DiskFile[]> {
  const files = singles.map(({ file }) => file);
  const placements = await putFiles(drive, files);
  return placements.flatMap(({ name, refusal }, index) => {
    const { source, file, notes } = singles[index];
    if (name === undefined) {
      remarks.push({ source, isProblem: true, outcome: `was not stored. ${refusal}` });
      return [];
    }
    const isShortened = file.name !== ownName(source);
    if (isShortened || name !== file.name || notes.length > 0) {
      const why = isShortened ? ', to fit a name of 8.3 characters' : '';
      remarks.push({ source, outcome: `is stored as ${name}${why}.`, notes });
    }
    return [{ ...file, name }];
  });
}

function report(drive: number, stored: readonly DiskFile[], remarks: Remark[]): void {
  selectDrive(drive);
  // In a large drop, a refusal or a skipped line must not be lost among the changes of name.
  const weight = ({ isProblem, notes = [] }: Remark): number => (isProblem ? 2 : Math.sign(notes.length));
  useDrives.setState({ remarks: remarks.toSorted((a, b) => weight(b) - weight(a)) });
  if (remarks.length > 0) showPane('drives');
  if (stored.length === 0) return;
  const [{ name }] = stored;
  const isOneProgram = stored.length === 1 && isProgram(stored[0]);
  notify({
    key: 'dropped',
    text: `Put ${stored.length === 1 ? name : counted(stored.length, 'file')} on ${pathOf(drive)}`,
    action: isOneProgram ? { label: 'Start it', run: () => void openProgram('RUN', drive, name) } : undefined,
  });
}
