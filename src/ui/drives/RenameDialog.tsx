import { type FormEvent, type ReactElement, useId, useState } from 'react';
import { withFileRenamed } from '../../engine/files/diskette.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { currentSession } from '../session/session.ts';
import { reasonOf } from '../notices/attempt.ts';
import { pathOf } from './names.ts';
import { NameField } from './NameField.tsx';

export function RenameDialog({ drive, name, onClose }: { drive: number; name: string; onClose(): void }): ReactElement {
  const formId = useId();
  const [text, setText] = useState(name);
  const [refusal, setRefusal] = useState('');

  async function rename(event: FormEvent): Promise<void> {
    event.preventDefault();
    // CP/M's names can have small letters, and one left as it is keeps them.
    const to = text === name ? name : text.trim().toUpperCase();
    try {
      if (to !== name) await currentSession().drives.update(drive, (diskette) => withFileRenamed(diskette, name, to));
      onClose();
    } catch (error) {
      setRefusal(reasonOf(error));
    }
  }

  return (
    <Dialog
      title={`Rename ${pathOf(drive, name)}`}
      onClose={onClose}
      actions={
        <Button variant="primary" type="submit" form={formId}>
          Rename
        </Button>
      }
    >
      <form id={formId} onSubmit={(event) => void rename(event)}>
        <label className="choice">
          New name
          <NameField text={text} isRefused={refusal !== ''} onChange={setText} />
        </label>
        {refusal && (
          <p role="alert" className="refusal">
            {refusal}
          </p>
        )}
      </form>
    </Dialog>
  );
}
