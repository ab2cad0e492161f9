/** A stranger's program, on drives and a shelf that exist only in this page. */
import { sameBytes } from '../../engine/bytes.ts';
import type { Diskette, Drives } from '../../engine/files/diskette.ts';
import { MemoryDrives } from '../../engine/files/memory-drives.ts';
import { Shelf } from '../../storage/browser/kept.ts';
import { readSessionCopy, writeSessionCopy } from '../../storage/browser/session-copy.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { FormatError } from '../../storage/format-error.ts';
import { decodeLink } from '../../storage/links/decode.ts';
import { decodeLinkOptions } from '../../storage/links/options.ts';
import { describeNote } from '../../storage/listing/notes.ts';
import { driveChanged } from '../drives/store.ts';
import { notify } from '../notices/notices.ts';
import { bringBack } from '../program/bring-back.ts';
import type { Session } from '../session/session.ts';
import { warnBeforeLeaving } from './leave-warning.ts';

interface EditedCopy {
  hash: string;
  program: Uint8Array;
}

const SESSION_COPY = 'link';

export function openLinkSession(hash: string): Session {
  const shelf = new Shelf(false);
  const session: Session = {
    kind: 'link',
    drives: scratchDrives([]),
    run: false,
    options: decodeLinkOptions(hash),
    shelf,
    saveProgram: rememberChanges(hash, shelf),
    keepProgram: (program, cause) => void shelf.keep({ kind: 'program', cause, program }),
    leftBehind: async () => [],
  };
  try {
    const { program, drives, options, notes } = decodeLink(hash);
    return {
      ...session,
      drives: scratchDrives(drives),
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

function scratchDrives(diskettes: readonly Diskette[]): Drives {
  const drives = new MemoryDrives(diskettes);
  return {
    read: (drive) => drives.read(drive),
    update(drive, change) {
      drives.update(drive, change);
      driveChanged(drive);
    },
  };
}

/** A reload runs the link afresh, so changes that were made to its program are offered and not applied. */
function rememberChanges(hash: string, shelf: Shelf): Session['saveProgram'] {
  const copy = readSessionCopy<EditedCopy>(SESSION_COPY);
  const { embed } = decodeLinkOptions(hash);
  if (copy?.hash === hash && !embed) {
    void shelf.keep({ kind: 'program', cause: 'host', program: copy.program });
    notify({
      text: "This is the link's program again. Your changes to it have been kept.",
      action: { label: 'Bring them back', run: () => void bringBack(copy.program) },
    });
  }
  let original: Uint8Array | undefined;
  return (program) => {
    original ??= program;
    const isChanged = !sameBytes(program, original) && !isEmptyProgram(program);
    if (isChanged) writeSessionCopy(SESSION_COPY, { hash, program });
    // That copy goes when the tab does.
    warnBeforeLeaving(isChanged && !embed);
  };
}
