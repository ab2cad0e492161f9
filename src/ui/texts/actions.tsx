/** What a person can ask of a text file. Each waits for the last, so that none sees a save half made. */
import { findFile } from '../../engine/files/diskette.ts';
import { showDialog } from '../controls/dialogs.ts';
import { freeName, pathOf } from '../drives/names.ts';
import { putAsking } from '../drives/put-files.ts';
import type { Place } from '../editor/place.ts';
import { SaveDialog } from '../editor/SaveDialog.tsx';
import { attempt } from '../notices/attempt.ts';
import { notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { type CloseAnswer, CloseDialog } from './CloseDialog.tsx';
import type { TextDrafts } from './drafts.ts';
import { openText, saveText, shelveEdits } from './files.ts';
import {
  changeText,
  isSamePlace,
  type OpenText,
  removeText,
  settled,
  showText,
  textWithId,
  useTexts,
} from './store.ts';

let queue = Promise.resolve();

export function inTurn(action: () => unknown): void {
  queue = queue.then(() => attempt(action));
}

function withText(id: number, action: (text: OpenText) => Promise<void>): void {
  inTurn(() => {
    const text = textWithId(id);
    return text && action(text);
  });
}

export async function open(place: Place, drafts: TextDrafts): Promise<void> {
  const known = useTexts.getState().texts.find((text) => isSamePlace(text, place));
  const id = known?.id ?? (await openText(place, drafts.adopt(place)));
  if (id === undefined) throw new Error(`${pathOf(place.drive, place.name)} is no longer on the drive.`);
  showText(id);
  if (!known && textWithId(id)?.isEdited) notify({ text: `${place.name} has the unsaved edits of another tab.` });
}

export async function create(drive: number, drafts: TextDrafts): Promise<void> {
  const diskette = await currentSession().drives.read(drive);
  const offered = { drive, name: freeName('NEW.ASM', (name) => findFile(diskette, name) !== undefined) };
  const place = await showDialog<Place>((close) => (
    <SaveDialog title="New text file" verb="Create" offered={offered} onClose={close} />
  ));
  if (place) await open({ drive: place.drive, name: await putAsking(place, new Uint8Array()) }, drafts);
}

export function save(id: number, { asksName = false } = {}): void {
  withText(id, (text) => saveSomewhere(text, asksName));
}

async function saveSomewhere(text: OpenText, asksName: boolean): Promise<void> {
  const isLocked = text.onDrive?.isProtected;
  if (!asksName && !isLocked) return saveText(text, text);
  const title = isLocked ? `${text.name} is write-protected: save a copy` : `Save ${text.name} as`;
  const offered = { drive: isLocked ? 0 : text.drive, name: text.name };
  if (isLocked && text.drive === 0) offered.name = freeName(text.name, (name) => name === text.name);
  const place = await showDialog<Place>((close) => <SaveDialog title={title} offered={offered} onClose={close} />);
  if (place) await saveText(text, place);
}

export function closeText(id: number): void {
  withText(id, async (text) => {
    if (text.isEdited) {
      const answer = await showDialog<CloseAnswer>((close) => <CloseDialog name={text.name} onClose={close} />);
      if (answer === 'save') await saveSomewhere(text, false);
      if (answer === 'discard') await shelveEdits(text);
      else if (textWithId(id)?.isEdited) return;
    }
    removeText(id);
  });
}

export function takeDriveVersion(id: number): void {
  withText(id, async (text) => {
    await shelveEdits(text);
    changeText(id, (now) => settled({ ...now, isEdited: !now.onDrive }));
    notify({ text: `Your edits of ${text.name} are under Recover.` });
  });
}
