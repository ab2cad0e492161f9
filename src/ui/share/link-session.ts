/** A stranger's program, on drives and a shelf that exist only in this tab. */
import type { Diskette } from '../../engine/files/diskette.ts';
import { haveSameBasic, type MachineModel } from '../../engine/host.ts';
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
import { ownerOf } from '../../engine/program/other-dialects.ts';
import type { Link, LinkOptions } from '../../storage/links/link.ts';

interface EditedCopy {
  hash: string;
  program: Uint8Array;
  model?: MachineModel;
}

const SESSION_COPY = 'link';

export async function openLinkSession(hash: string): Promise<Session> {
  const shelf = new Shelf(false);
  const clearOptions = decodeLinkOptions(hash);
  const session: Session = {
    kind: 'link',
    model: await modelFor('', clearOptions),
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
      model: await modelFor(program, options),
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

/** A listing is Intel's unless the link says otherwise. A program in an internal format can run only where it was saved. */
async function modelFor(program: Link['program'], { model = 'isis' }: LinkOptions): Promise<MachineModel> {
  const named = model === 'auto' ? 'isis' : model;
  if (isEmptyProgram(program)) return named;
  if (typeof program !== 'string') {
    const { machine = named } = ownerOf(program) ?? {};
    return haveSameBasic(machine, named) ? named : machine;
  }
  if (model !== 'auto') return named;
  const { advise } = await import('../machine/adviser.ts');
  return (await advise('onProgram', program, named))?.machine ?? named;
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
