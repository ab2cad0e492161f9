/** What the report says of files that have come in. */
import type { Accepted } from '../../storage/arrivals/sort.ts';
import { ownName } from '../../storage/listing/names.ts';
import { type Delivery, keepAsTheyWere } from './deliver.ts';
import { counted, grouped, pathOf } from './names.ts';
import type { Offer, Remark } from './store.ts';

/** A summary gives each file's first notes only. */
const NOTES_PER_FILE = 3;
const CLEANED = 'changed to plain text with CR LF line ends';

export function notStored(source: string, reason: string): Remark {
  return { source, isProblem: true, outcome: `was not stored. ${reason}` };
}

/** One for each file of which there is more to say than that it was stored. */
export function looseRemarks({ drive, stored, images, unfitted, refused }: Delivery): Remark[] {
  return [
    ...[...unfitted, ...refused].map(({ source, reason }) => notStored(source.path, reason)),
    ...images.map(({ source, count, notes }) => ({ source: source.path, outcome: imageOutcome(drive, count), notes })),
    ...stored.flatMap((arrival): Remark[] => {
      const { source, file, original, notes } = arrival;
      if (!isRenamed(arrival) && !original && notes.length === 0) return [];
      const why = ownName(source.path) === undefined ? ', to fit a name of 8.3 characters' : '';
      const outcome = `is stored as ${file.name}${why}.${original ? ` It was ${CLEANED}.` : ''}`;
      return [{ source: source.path, outcome, notes, offers: original && [keepOffer(drive, [arrival])] }];
    }),
  ];
}

/** One for a whole zip or folder. */
export function bundleSummary(name: string, { drive, stored, images, unfitted, refused }: Delivery): Remark {
  const changed = stored.filter(({ original }) => original);
  const count = images.reduce((sum, image) => sum + image.count, stored.length);
  const sentences = [
    `is on ${pathOf(drive)} as ${counted(count, 'file')}.`,
    unfitted.length > 0 && `${grouped(unfitted.length)} did not fit.`,
    refused.length > 0 && `${grouped(refused.length)} could not be stored.`,
    changed.length > 0 && `${counted(changed.length, 'listing')} ${changed.length === 1 ? 'was' : 'were'} ${CLEANED}.`,
  ];
  const notes = [
    ...(unfitted.length > 0 ? [`No room for ${unfitted.map(({ source }) => source.path).join(', ')}.`] : []),
    ...refused.map(({ source, reason }) => `${source.path} was not stored. ${reason}`),
    ...images.flatMap(({ source, count, notes }) => [`${source.path} ${imageOutcome(drive, count)}`, ...notes]),
    ...stored.flatMap(({ file, notes }) => firstNotes(notes).map((note) => `${file.name}: ${note}`)),
    ...stored.filter(isRenamed).map(({ source, file }) => `${source.path} is stored as ${file.name}.`),
  ];
  return {
    source: name,
    outcome: sentences.filter(Boolean).join(' '),
    isProblem: unfitted.length + refused.length > 0,
    notes,
    offers: changed.length > 0 ? [keepOffer(drive, changed)] : [],
  };
}

function isRenamed({ source, file }: Accepted): boolean {
  return file.name !== ownName(source.path);
}

function imageOutcome(drive: number, count: number): string {
  return `is a diskette image: ${counted(count, 'file')} put on ${pathOf(drive)}`;
}

function firstNotes(notes: readonly string[]): readonly string[] {
  const left = notes.length - NOTES_PER_FILE;
  return left > 1 ? [...notes.slice(0, NOTES_PER_FILE), `And ${counted(left, 'more change')}.`] : notes;
}

function keepOffer(drive: number, changed: readonly Accepted[]): Offer {
  const label = changed.length === 1 ? 'Keep it as it was' : 'Keep them as they were';
  return { label, run: () => keepAsTheyWere(drive, changed) };
}
