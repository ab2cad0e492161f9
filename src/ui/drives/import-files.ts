/** Stores what was dropped or picked, and reports: on each loose file, and once on each zip or folder. */
import { blocksFor, CAPACITY_BLOCKS, type DiskFile, filesOf } from '../../engine/files/diskette.ts';
import { type Bundle, openFolder, openZip } from '../../storage/arrivals/bundle.ts';
import type { Source } from '../../storage/arrivals/sort.ts';
import { isZip, requireZipSize } from '../../storage/zip/entries.ts';
import { reasonOf } from '../notices/attempt.ts';
import { notify } from '../notices/notices.ts';
import { showPane } from '../panes/panes.ts';
import { currentSession } from '../session/session.ts';
import { isProgram } from './contents.ts';
import { deliver, type Delivery } from './deliver.ts';
import { bundleSummary, looseRemarks, notStored } from './delivery-remarks.ts';
import { DROPPED_NOTICE, openProgram } from './open-program.ts';
import { type Folder, foldersAndFiles, type HostItem } from './host-sources.ts';
import { ALL_DRIVES, counted, pathOf } from './names.ts';
import { putDiskettes } from './put-files.ts';
import { inTurn } from './receive.ts';
import { type Remark, selectDrive, useDrives } from './store.ts';

interface Outcome {
  remarks: Remark[];
  stored: DiskFile[];
}

export async function importFiles(drive: number, items: readonly HostItem[]): Promise<void> {
  const { folders, files } = foldersAndFiles(items);
  const outcomes: Outcome[] = [];
  const loose: Source[] = [];
  for (const folder of folders) outcomes.push(await importFolder(drive, folder));
  for (const file of files) {
    const outcome = /\.zip$/i.test(file.path) && (await importZip(drive, file));
    if (outcome) outcomes.push(outcome);
    else loose.push(file);
  }
  if (loose.length > 0) {
    const delivery = await deliver(drive, loose);
    outcomes.push({ remarks: looseRemarks(delivery), stored: filesStored(delivery) });
  }
  report(drive, outcomes);
}

async function importFolder(drive: number, folder: Folder): Promise<Outcome> {
  try {
    return await importBundle(drive, folder.name, await openFolder(await folder.list()));
  } catch (error) {
    return { remarks: [notStored(folder.name, reasonOf(error))], stored: [] };
  }
}

/** Undefined if only its name is a zip's. */
async function importZip(drive: number, { path, size, read }: Source): Promise<Outcome | undefined> {
  try {
    requireZipSize(size);
    const bytes = await read();
    return isZip(bytes) ? await importBundle(drive, path, openZip(bytes)) : undefined;
  } catch (error) {
    return { remarks: [notStored(path, reasonOf(error))], stored: [] };
  }
}

async function importBundle(drive: number, source: string, bundle: Bundle): Promise<Outcome> {
  if ('backup' in bundle) {
    const { count, notes } = await putDiskettes(bundle.backup.drives);
    const outcome = `is a backup: ${counted(count, 'file')} restored.`;
    return { remarks: [{ source, outcome, notes: [...bundle.backup.notes, ...notes] }], stored: [] };
  }
  const delivery = await deliver(drive, bundle.sources);
  const summary = bundleSummary(source, delivery);
  const sources = delivery.unfitted.map((refused) => refused.source);
  const wouldFit = sources.some(({ size }) => blocksFor(size) <= CAPACITY_BLOCKS);
  const spare = wouldFit ? await firstEmptyDrive(drive) : undefined;
  if (spare !== undefined) {
    const run = (): void => inTurn(async () => report(spare, [await importBundle(spare, source, { sources })]));
    summary.offers = [{ label: `Put the rest on ${pathOf(spare)}`, run }, ...(summary.offers ?? [])];
  }
  return { remarks: [summary], stored: filesStored(delivery) };
}

async function firstEmptyDrive(besides: number): Promise<number | undefined> {
  for (const drive of ALL_DRIVES) {
    if (drive !== besides && filesOf(await currentSession().drives.read(drive)).length === 0) return drive;
  }
  return undefined;
}

function filesStored({ stored }: Delivery): DiskFile[] {
  return stored.map(({ file }) => file);
}

function report(drive: number, outcomes: readonly Outcome[]): void {
  const remarks = outcomes.flatMap((outcome) => outcome.remarks);
  const stored = outcomes.flatMap((outcome) => outcome.stored);
  selectDrive(drive);
  // In a large drop, a refusal or a skipped line must not be lost among the changes of name.
  const weight = ({ isProblem, notes = [] }: Remark): number => (isProblem ? 2 : Math.sign(notes.length));
  useDrives.setState({ remarks: remarks.toSorted((a, b) => weight(b) - weight(a)) });
  if (remarks.length > 0) showPane('drives');
  if (stored.length === 0) return;
  const [{ name }] = stored;
  const isOneProgram = stored.length === 1 && isProgram(stored[0]);
  notify({
    key: DROPPED_NOTICE,
    text: `Put ${stored.length === 1 ? name : counted(stored.length, 'file')} on ${pathOf(drive)}`,
    action: isOneProgram ? { label: 'Start it', run: () => void openProgram('RUN', drive, name) } : undefined,
  });
}
