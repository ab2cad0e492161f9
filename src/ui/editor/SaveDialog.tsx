import { type FormEvent, type ReactElement, useId, useState } from 'react';
import { BasicError, ErrorCode } from '../../engine/errors.ts';
import { isStoredName } from '../../engine/files/names.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { ALL_DRIVES, pathOf } from '../drives/names.ts';
import { reasonOf } from '../notices/attempt.ts';
import { type Place, placeNamed } from './place.ts';
import { NameField } from '../drives/NameField.tsx';

interface SaveDialogProps {
  offered: Place;
  onClose(place?: Place): void;
  /** Given for a file that is not the program. */
  title?: string;
  verb?: string;
}

export function SaveDialog({ offered, onClose, title, verb = 'Save' }: SaveDialogProps): ReactElement {
  const formId = useId();
  const [drive, setDrive] = useState(offered.drive);
  const [text, setText] = useState(offered.name);
  const [isRefused, setRefused] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const place = placeNamed(text, drive, title === undefined ? '.BAS' : '');
    if (isStoredName(place.name)) onClose(place);
    else setRefused(true);
  }

  return (
    <Dialog
      title={title ?? 'Save the program'}
      onClose={() => onClose()}
      actions={
        <Button variant="primary" type="submit" form={formId}>
          {verb}
        </Button>
      }
    >
      <form className="save-form" id={formId} onSubmit={submit}>
        <label className="choice">
          Name
          <NameField text={text} isRefused={isRefused} onChange={setText} />
        </label>
        <label className="choice">
          Drive
          <select className="field mono" value={drive} onChange={({ target }) => setDrive(Number(target.value))}>
            {ALL_DRIVES.map((drive) => (
              <option key={drive} value={drive}>
                {pathOf(drive)}
              </option>
            ))}
          </select>
        </label>
        {isRefused && (
          <p role="alert" className="refusal">
            {reasonOf(new BasicError(ErrorCode.BadFileName))}
          </p>
        )}
      </form>
    </Dialog>
  );
}
