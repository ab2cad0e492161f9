import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { showDialog } from '../controls/dialogs.ts';
import { counted, pathOf } from '../drives/names.ts';
import { currentSession } from '../session/session.ts';
import { leaveLink } from '../work/handover.ts';
import { keepNewWork } from './keep-link.ts';
import { allowLeaving, isUnkept } from './leave-warning.ts';

type Answer = 'keep' | 'discard';

const MOST_NAMED = 8;

/** Leaves a link, after offering to keep the files that were written or dropped on its drives. */
export async function goToOwnWork(): Promise<void> {
  const { scratch } = currentSession();
  const paths = scratch?.newFiles().flatMap((files, drive) => files.map(({ name }) => pathOf(drive, name))) ?? [];
  if (paths.length === 0) return leaveLink();
  const answer = await showDialog<Answer>((close) => <LeaveDialog paths={paths} onClose={close} />);
  if (answer === 'keep') await keepNewWork();
  if (answer !== 'discard') return;
  scratch?.forget();
  allowLeaving();
  leaveLink();
}

function LeaveDialog({ paths, onClose }: { paths: string[]; onClose(answer?: Answer): void }): ReactElement {
  const more = paths.length > MOST_NAMED ? ` and ${counted(paths.length - MOST_NAMED, 'more file')}` : '';
  return (
    <Dialog
      title="Keep the files from this link?"
      onClose={() => onClose()}
      actions={
        <>
          <Button onClick={() => onClose('discard')}>Leave without them</Button>
          <Button variant="primary" data-autofocus onClick={() => onClose('keep')}>
            Keep them
          </Button>
        </>
      }
    >
      <p>
        Leaving would lose {paths.slice(0, MOST_NAMED).join(', ')}
        {more}.{isUnkept('program') && ' You have changed its program too.'}
      </p>
      <p className="dim">Keeping copies this to your own drives, and asks before it replaces anything there.</p>
    </Dialog>
  );
}
