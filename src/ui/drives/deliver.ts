/** Takes files through the importer and onto one drive. */
import { sameBytes } from '../../engine/bytes.ts';
import { findFile, withFile } from '../../engine/files/diskette.ts';
import { type Accepted, type Refused, type Source, sortSources } from '../../storage/arrivals/sort.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { counted } from './names.ts';
import { putDiskettes, putFile, putFiles } from './put-files.ts';
import { detachChoices } from './file-choices.ts';

export interface Delivery {
  drive: number;
  /** Each under the name that it has on the drive. */
  stored: Accepted[];
  images: { source: Source; count: number; notes: string[] }[];
  unfitted: Refused[];
  refused: Refused[];
}

export async function deliver(drive: number, sources: readonly Source[]): Promise<Delivery> {
  const sorted = await sortSources(sources, await currentSession().drives.read(drive));
  const { accepted, unfitted, unreadable } = sorted;
  const delivery: Delivery = { drive, stored: [], images: [], unfitted, refused: unreadable };
  const files = accepted.map(({ file }) => file);
  const placements = files.length === 0 ? [] : await putFiles(drive, files);
  placements.forEach(({ name, refusal }, index) => {
    const arrival = accepted[index];
    if (name === undefined) delivery.refused.push({ source: arrival.source, reason: refusal });
    else delivery.stored.push({ ...arrival, file: { ...arrival.file, name } });
  });
  detachChoices(
    drive,
    delivery.stored.map(({ file }) => file.name),
  );
  for (const { source, files, notes } of sorted.images) {
    const put = await putDiskettes([[drive, files]]);
    delivery.images.push({ source, count: put.count, notes: [...notes, ...put.notes] });
  }
  return delivery;
}

/** Puts back the bytes that came. A file that has changed on the drive since is asked about first. */
export async function keepAsTheyWere(drive: number, changed: readonly Accepted[]): Promise<void> {
  let touched: Accepted[] = [];
  await currentSession().drives.update(drive, (before) => {
    touched = [];
    return changed.reduce((diskette, arrival) => {
      const { file, original = file.data } = arrival;
      const now = findFile(diskette, file.name);
      if (now && sameBytes(now.data, file.data)) return withFile(diskette, { ...now, data: original });
      touched.push(arrival);
      return diskette;
    }, before);
  });
  const count = changed.length - touched.length;
  if (count > 0) {
    notify({
      text:
        changed.length === 1
          ? `${changed[0].file.name} is as it came.`
          : `Kept ${counted(count, 'file')} as they came.`,
    });
  }
  for (const { file, original = file.data } of touched) await putFile(drive, { ...file, data: original });
}
