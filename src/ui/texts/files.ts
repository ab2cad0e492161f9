/** Opening text files, following them on the drives, and saving them. */
import { type DiskFile, findFile, isProtected, withFile } from '../../engine/files/diskette.ts';
import { crc32 } from '../../storage/crc32.ts';
import { readTextFile, writeTextFile } from '../../storage/texts/text-file.ts';
import { pathOf } from '../drives/names.ts';
import { putAsking } from '../drives/put-files.ts';
import type { Place } from '../editor/place.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import type { TextDraft } from './drafts.ts';
import { addText, changeText, isSamePlace, type OpenText, removeText, settled, useTexts } from './store.ts';

function describe(file: DiskFile): OpenText['onDrive'] {
  return { content: readTextFile(file.data), crc: crc32(file.data), isProtected: isProtected(file) };
}

async function read({ drive, name }: Place): Promise<DiskFile | undefined> {
  return findFile(await currentSession().drives.read(drive), name);
}

/** Gives its id, or nothing if there is neither a file nor an edit. */
export async function openText({ drive, name }: Place, edit: TextDraft['edit']): Promise<number | undefined> {
  // An edit is worth more than the news that its drive cannot be read, which Save will give.
  const file = await read({ drive, name }).catch((error: unknown) => (edit ? undefined : Promise.reject(error)));
  const onDrive = file && describe(file);
  const start = edit ?? (onDrive && { base: onDrive.crc, content: onDrive.content });
  if (!start) return undefined;
  const id = addText({ drive, name, ...start, isEdited: edit !== undefined, onDrive });
  changeText(id, settled);
  return id;
}

/** Text without edits follows the file. If that has gone, the text is all that is left, and counts as unsaved. */
export async function lookAtDrive(text: OpenText): Promise<void> {
  const file = await read(text);
  if (!file) return changeText(text.id, (now) => ({ ...now, onDrive: undefined, isEdited: true }));
  const { onDrive } = text;
  if (onDrive?.crc === crc32(file.data) && onDrive.isProtected === isProtected(file)) return;
  changeText(text.id, (now) => settled({ ...now, onDrive: describe(file) }));
}

/** Asks before it replaces any bytes but those that the edits started from. */
export async function saveText(text: OpenText, place: Place): Promise<void> {
  const data = writeTextFile(text.content);
  const { drive } = place;
  const name = isSamePlace(text, place) && (await replaceBase(text, data)) ? place.name : await putAsking(place, data);
  for (const other of useTexts.getState().texts) {
    if (other.id !== text.id && !other.isEdited && isSamePlace(other, { drive, name })) removeText(other.id);
  }
  const onDrive = { content: text.content, crc: crc32(data), isProtected: false };
  changeText(text.id, (now) => settled({ ...now, drive, name, base: onDrive.crc, onDrive, isEdited: true }));
  notify({ key: 'save', text: `Saved as ${pathOf(drive, name)}.` });
}

async function replaceBase({ drive, name, base }: OpenText, data: Uint8Array): Promise<boolean> {
  let isBase = false;
  await currentSession().drives.update(drive, (diskette) => {
    const old = findFile(diskette, name);
    isBase = old !== undefined && crc32(old.data) === base;
    return isBase ? withFile(diskette, { name, data }) : diskette;
  });
  return isBase;
}

/** Keeps edits that are being given up, under Recover. */
export async function shelveEdits({ drive, name, content }: OpenText): Promise<void> {
  const isTooWide = content.encoding === 'bytes' && /[^\0-\xff]/.test(content.text);
  const data = writeTextFile(isTooWide ? { ...content, encoding: 'utf-8' } : content);
  await currentSession().shelf.keep({ kind: 'file', cause: 'replaced', drive, file: { name, attributes: 0, data } });
}
