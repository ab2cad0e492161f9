import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';

export type CloseAnswer = 'save' | 'discard';

export function CloseDialog({ name, onClose }: { name: string; onClose(answer?: CloseAnswer): void }): ReactElement {
  return (
    <Dialog
      title={`Save ${name}?`}
      onClose={() => onClose()}
      actions={
        <>
          <Button onClick={() => onClose('discard')}>Close without saving</Button>
          <Button variant="primary" data-autofocus onClick={() => onClose('save')}>
            Save
          </Button>
        </>
      }
    >
      <p>It has edits that are not on the drive. If you do not save them, they are kept under Recover for a while.</p>
    </Dialog>
  );
}
