/** The one way in which the page puts files on a drive: it asks at each clash, and keeps what it replaces. */
import { sameBytes } from '../../engine/bytes.ts';
import { type Diskette, type DiskFile, filesOf, findFile, withFile } from '../../engine/files/diskette.ts';
import { notify } from '../notices/notices.ts';
import { currentSession, type Session } from '../session/session.ts';
import { reasonOf } from '../notices/attempt.ts';
import { askAboutClash, type ClashAnswer } from './ClashDialog.tsx';
import { freeName, pathOf } from './names.ts';

/** Where a file went, or why it did not. */
export type Placement = { name: string; refusal?: undefined } | { name?: undefined; refusal: string };

interface PutOptions {
  /** Whether a file that is already there, byte for byte, takes the new attributes without a question. */
  acceptsSame?: boolean;
  into?: Pick<Session, 'drives' | 'shelf'>;
}

const SKIPPED = 'You chose to skip it.';

/** Commits all the files that fit as one change, and gives a placement for each. */
export async function putFiles(
  drive: number,
  files: readonly DiskFile[],
  { acceptsSame = false, into: { drives, shelf } = currentSession() }: PutOptions = {},
): Promise<Placement[]> {
  const isSame = (old: DiskFile | undefined, file: DiskFile): boolean =>
    acceptsSame && old !== undefined && sameBytes(old.data, file.data);
  const answers = await settleClashes(drive, await drives.read(drive), files, isSame);
  const placements: Placement[] = [];
  const replaced: DiskFile[] = [];

  function place(diskette: Diskette, file: DiskFile, answer: ClashAnswer | undefined): Diskette {
    const old = findFile(diskette, file.name);
    // With no answer, a clash has arisen since the questions were put, and nothing may be replaced.
    const keepsName = answer === 'replace' || isSame(old, file);
    const name = keepsName ? file.name : freeName(file.name, (other) => findFile(diskette, other) !== undefined);
    const changed = isSame(old, file)
      ? diskette.map((slot) => (slot === old ? file : slot))
      : withFile(diskette, { ...file, name });
    if (old && answer === 'replace') replaced.push(old);
    placements.push({ name });
    return changed;
  }

  await drives.update(drive, (before) => {
    // A change that the browser fails is made again.
    placements.length = replaced.length = 0;
    return files.reduce((diskette, file, index) => {
      try {
        if (answers[index] !== 'skip') return place(diskette, file, answers[index]);
        placements.push({ refusal: SKIPPED });
      } catch (error) {
        placements.push({ refusal: reasonOf(error) });
      }
      return diskette;
    }, before);
  });
  await Promise.all(replaced.map((file) => shelf.keep({ kind: 'file', cause: 'replaced', drive, file })));
  return placements;
}

/** Puts one file, and says what became of it. */
export async function putFile(drive: number, file: DiskFile): Promise<void> {
  const [{ name, refusal }] = await putFiles(drive, [file]);
  if (name) notify({ text: `${name} is on ${pathOf(drive)} now.` });
  else if (refusal !== SKIPPED)
    notify({ tone: 'problem', text: `${pathOf(drive, file.name)} was not written. ${refusal}` });
}

/** Puts one plain file, and gives the name that it got. Throws if it was not written. */
export async function putAsking(
  { drive, name: wanted }: { drive: number; name: string },
  data: Uint8Array,
): Promise<string> {
  const [{ name, refusal }] = await putFiles(drive, [{ name: wanted, attributes: 0, data }]);
  if (name === undefined) throw new Error(`${pathOf(drive, wanted)} was not written. ${refusal}`);
  return name;
}

/** Adds whole diskettes' files to their drives. Gives how many arrived, and a sentence on each that did not as it was. */
export async function putDiskettes(
  diskettes: Iterable<readonly [drive: number, Diskette]>,
  into?: PutOptions['into'],
): Promise<{ count: number; notes: string[] }> {
  const result = { count: 0, notes: [] as string[] };
  for (const [drive, diskette] of diskettes) {
    const files = filesOf(diskette);
    if (files.length === 0) continue;
    for (const [index, { name, refusal }] of (await putFiles(drive, files, { acceptsSame: true, into })).entries()) {
      const path = pathOf(drive, files[index].name);
      if (name === undefined) result.notes.push(`${path} was not written. ${refusal}`);
      else if (name !== files[index].name) result.notes.push(`${path} is stored as ${name}.`);
      if (name !== undefined) result.count++;
    }
  }
  return result;
}

async function settleClashes(
  drive: number,
  diskette: Diskette,
  files: readonly DiskFile[],
  isSame: (old: DiskFile, file: DiskFile) => boolean,
): Promise<(ClashAnswer | undefined)[]> {
  const clashes = files.flatMap((file, index) => {
    const old = findFile(diskette, file.name);
    // Of several new files with one name, only the first can mean the old one.
    const isFirst = files.findIndex(({ name }) => name === file.name) === index;
    return old && isFirst && !isSame(old, file) ? [{ index, old, file }] : [];
  });
  const answers: ClashAnswer[] = [];
  let forAll: ClashAnswer | undefined;
  for (const [asked, { index, old, file }] of clashes.entries()) {
    const reply = forAll
      ? { answer: forAll, isForAll: true }
      : await askAboutClash({ drive, old, file, othersToCome: clashes.length - asked - 1 });
    answers[index] = reply.answer;
    if (reply.isForAll) forAll = reply.answer;
  }
  return answers;
}
