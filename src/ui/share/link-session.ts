/** A stranger's program, on drives and a shelf that exist only in this tab. */
import type { Diskette } from '../../engine/files/diskette.ts';
import type { MachineModel } from '../../engine/host.ts';
import { Shelf } from '../../storage/browser/kept.ts';
import { LinkDrives } from '../../storage/browser/link-drives.ts';
import { readSessionCopy, writeSessionCopy } from '../../storage/browser/session-copy.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { isSameProgram } from '../../storage/browser/working-program.ts';
import { FormatError } from '../../storage/format-error.ts';
import { decodeLink } from '../../storage/links/decode.ts';
import { decodeLinkOptions } from '../../storage/links/options.ts';
import { describeNote } from '../../storage/listing/notes.ts';
import { driveChanged } from '../drives/store.ts';
import { notify } from '../notices/notices.ts';
import type { Session } from '../session/session.ts';
import { setUnkept } from './leave-warning.ts';

interface EditedCopy {
  hash: string;
  program: Uint8Array;
  model?: MachineModel;
}

const SESSION_COPY = 'link';

export function openLinkSession(hash: string): Session {
  const shelf = new Shelf(false);
  const clearOptions = decodeLinkOptions(hash);
  const session: Session = {
    kind: 'link',
    model: clearOptions.model ?? 'isis',
    ...scratchDrives(hash, []),
    run: false,
    options: clearOptions,
    shelf,
    saveProgram: rememberChanges(hash, shelf),
    leftBehind: async () => [],
  };
  try {
    const { program, drives, options, notes } = decodeLink(hash);
    return {
      ...session,
      ...scratchDrives(hash, drives),
      program,
      run: !isEmptyProgram(program),
      options,
      notes: notes.map(describeNote),
    };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { ...session, problem: error.message };
  }
}

function scratchDrives(hash: string, carried: readonly Diskette[]): Pick<Session, 'drives' | 'scratch'> {
  const { embed } = decodeLinkOptions(hash);
  const guard = (): void => setUnkept('files', !embed && scratch.newFiles().flat().length > 0);
  let hasWarned = false;
  const scratch = new LinkDrives(hash, carried, (drive, isStored) => {
    driveChanged(drive);
    guard();
    if (isStored || hasWarned || embed) return;
    hasWarned = true;
    const text =
      'The browser would not store this change to the link\'s drives, so a reload loses it. Choose "Keep this".';
    notify({ tone: 'problem', text });
  });
  guard();
  return { drives: scratch, scratch };
}

/** A reload runs the link afresh, so changes that were made to its program are offered and not applied. */
function rememberChanges(hash: string, shelf: Shelf): Session['saveProgram'] {
  const copy = readSessionCopy<EditedCopy>(SESSION_COPY);
  const { embed } = decodeLinkOptions(hash);
  if (copy?.hash === hash && !embed) {
    void shelf.keep({ kind: 'program', cause: 'host', program: copy.program, model: copy.model });
    notify({
      text: "This is the link's program again. Your changes to it have been kept.",
      action: {
        label: 'Bring them back',
        run: () => void import('../program/bring-back.ts').then(({ bringBack }) => bringBack(copy)),
      },
    });
  }
  let original: EditedCopy | undefined;
  return (program, model) => {
    const edited = { hash, program, model };
    original ??= edited;
    const isChanged = !isSameProgram(edited, original) && !isEmptyProgram(program);
    if (isChanged) writeSessionCopy(SESSION_COPY, edited);
    // That copy goes when the tab does.
    setUnkept('program', isChanged && !embed);
  };
}
