/** The editor's Save and Download. Neither disturbs a running program. */
import { readLine, splitLines } from '../../engine/analysis/syntax/line.ts';
import { sameBytes, toBytes } from '../../engine/bytes.ts';
import { findFile, withFile } from '../../engine/files/diskette.ts';
import { fromListing, withContinuations } from '../../engine/program/list.ts';
import { showDialog } from '../controls/dialogs.ts';
import { downloadAsText } from '../drives/downloads.ts';
import { pathOf } from '../drives/names.ts';
import { putAsking } from '../drives/put-files.ts';
import { beforeSend, onMachineEvent } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { attempt } from '../notices/attempt.ts';
import { notify } from '../notices/notices.ts';
import { editedListing, typedLines, useEditorText } from '../program/sync.ts';
import { currentSession } from '../session/session.ts';
import { type Place, placeInCommand } from './place.ts';
import { SaveDialog } from './SaveDialog.tsx';
import { currentSyntax } from '../machine/model.ts';

const UNNAMED: Place = { drive: 0, name: 'PROG.BAS' };
const NOTICE_KEY = 'save';

/** The file that the program came from or last went to, and in that case what was written there. */
let file: (Place & { saved?: { data: Uint8Array; listing: string } }) | undefined;
let queue = Promise.resolve();

/** A new program must not be saved over the last one's file. */
export function followProgramFile(): void {
  let command = '';
  beforeSend(({ method, args }) => {
    if (method === 'command') command = args[0] as string;
    // Another BASIC's image must not go over the file without a question.
    if (method === 'changeModel') file &&= { drive: file.drive, name: file.name };
  });
  onMachineEvent((event) => {
    if (event.type !== 'programReplaced') return;
    file = event.cause === 'LOAD' ? placeInCommand(typedLines.latest || command) : undefined;
  });
}

/** Asks for a name the first time, and after that writes the same file. */
export function saveProgram({ asksName = false } = {}): void {
  queue = queue.then(() => attempt(() => save(asksName)));
}

export function downloadText(): void {
  const lines = fromListing(useEditorText.getState().text.trimEnd());
  void downloadAsText(
    (file ?? UNNAMED).name,
    lines.map((line) => `${withContinuations(currentSyntax(), line)}\n`).join(''),
  );
}

async function save(asksName: boolean): Promise<void> {
  if (editedListing() === '') return notify({ key: NOTICE_KEY, text: 'There is no numbered line to save yet.' });
  const place =
    file?.saved && !asksName
      ? file
      : await showDialog<Place>((close) => <SaveDialog offered={file ?? UNNAMED} onClose={close} />);
  if (!place) return;
  const listing = editedListing();
  const data = programBytes();
  const name = (await replaceOwnFile(place, data, listing)) ? place.name : await putAsking(place, data);
  file = { drive: place.drive, name, saved: { data, listing } };
  const isWhole = splitLines(useEditorText.getState().text).every((line) => !readLine(currentSyntax(), line).refusal);
  notify({
    key: NOTICE_KEY,
    text: `Saved as ${pathOf(place.drive, name)}${isWhole ? '' : ', without the marked lines that are not in the program'}.`,
    action: { label: 'Save as', run: () => saveProgram({ asksName: true }) },
  });
}

/** As SAVE writes it, or as SAVE ,A would if the machine has yet to take the latest edits. */
function programBytes(): Uint8Array {
  const edited = editedListing();
  const { listing, image } = useMachine.getState();
  if (edited === listing) return image;
  return toBytes(
    fromListing(edited)
      .map((line) => `${withContinuations(currentSyntax(), line)}\r\n`)
      .join(''),
  );
}

/** No question is needed while the file holds just what the last Save put there, and this is still that program. */
async function replaceOwnFile({ drive, name }: Place, data: Uint8Array, listing: string): Promise<boolean> {
  const saved = file?.drive === drive && file.name === name && file.saved;
  if (!saved || losesMostLines(saved.listing, listing)) return false;
  let isOwn = false;
  await currentSession().drives.update(drive, (diskette) => {
    const old = findFile(diskette, name);
    isOwn = old !== undefined && sameBytes(old.data, saved.data);
    return isOwn ? withFile(diskette, { name, data }) : diskette;
  });
  return isOwn;
}

function losesMostLines(before: string, after: string): boolean {
  const [old, now] = [before, after].map((listing) => splitLines(listing.replace(/\d+/g, '')));
  const remaining = new Set(now);
  return old.filter((line) => remaining.has(line)).length < old.length / 2;
}
