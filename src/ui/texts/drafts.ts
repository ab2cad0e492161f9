/** Which text files are open, and their unsaved edits. docs/internals/storage.md has the format. */
import { ENCODINGS, LINE_ENDS, type TextFile } from '../../storage/texts/text-file.ts';
import type { Place } from '../editor/place.ts';
import { LocalRecord } from '../settings/local-record.ts';
import { isSamePlace } from './store.ts';

export interface TextDraft extends Place {
  isShown: boolean;
  edit?: { base: number; content: TextFile };
}

type OwnedDraft = TextDraft & { owner: string };

/** Other tabs' files without edits are forgotten beyond this many. Edits never are. */
const MOST_UNEDITED = 50;

export class TextDrafts {
  private readonly record: LocalRecord;

  constructor(
    private readonly owner: string,
    key: string,
    storage?: () => Storage,
  ) {
    this.record = new LocalRecord(key, 1, {}, storage);
  }

  read(): TextDraft[] {
    return this.all().filter(({ owner }) => owner === this.owner);
  }

  /** Says whether they were stored. */
  write(drafts: readonly TextDraft[]): boolean {
    const others = this.all().filter(({ owner }) => owner !== this.owner);
    const forgotten = others.filter(({ edit }) => !edit).slice(0, -MOST_UNEDITED);
    const own = drafts.map((draft) => ({ ...draft, owner: this.owner }));
    return this.record.write({ drafts: [...others.filter((draft) => !forgotten.includes(draft)), ...own] });
  }

  /** Takes over the newest edit of a file that another tab left. One that is still open stores its own again. */
  adopt(place: Place): TextDraft['edit'] {
    const drafts = this.all();
    const left = drafts.findLast((draft) => draft.edit && isSamePlace(draft, place));
    if (left)
      this.record.write({ drafts: drafts.map((each) => (each === left ? { ...left, owner: this.owner } : each)) });
    return left?.edit;
  }

  private all(): OwnedDraft[] {
    const { drafts } = this.record.read();
    return Array.isArray(drafts) ? drafts.filter(isDraft) : [];
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}

function isDraft(value: unknown): value is OwnedDraft {
  const { owner, drive, name, edit } = fieldsOf(value);
  const isPlaced = typeof owner === 'string' && typeof name === 'string' && /^\d$/.test(JSON.stringify(drive));
  return isPlaced && (edit === undefined || isTextFile(fieldsOf(edit).content));
}

function isTextFile(value: unknown): value is TextFile {
  const { text, tail, encoding, lineEnd, oddEnds } = fieldsOf(value);
  const isLineEnd = (end: unknown): boolean => LINE_ENDS.some((known) => known === end);
  return (
    typeof text === 'string' &&
    typeof tail === 'string' &&
    ENCODINGS.some((known) => known === encoding) &&
    isLineEnd(lineEnd) &&
    Array.isArray(oddEnds) &&
    oddEnds.every((odd) => Array.isArray(odd) && Number.isInteger(odd[0]) && isLineEnd(odd[1]))
  );
}
