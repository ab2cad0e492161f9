import { type ReactElement, useState } from 'react';
import { writeDisketteImage } from '../../storage/images/write.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { download } from '../controls/download.ts';
import { currentSession } from '../session/session.ts';
import { reasonOf } from '../notices/attempt.ts';
import { showDialog } from '../controls/dialogs.ts';
import { pathOf } from './names.ts';

const KINDS = [
  { label: 'Double density, raw sectors (.img)', density: 'double', container: 'raw' },
  { label: 'Double density, ImageDisk (.imd)', density: 'double', container: 'imd' },
  { label: 'Single density, raw sectors (.img)', density: 'single', container: 'raw' },
  { label: 'Single density, ImageDisk (.imd)', density: 'single', container: 'imd' },
] as const;

export function showImageDialog(drive: number): void {
  void showDialog((close) => <ImageDialog drive={drive} onClose={() => close()} />);
}

function ImageDialog({ drive, onClose }: { drive: number; onClose(): void }): ReactElement {
  const [kind, setKind] = useState<(typeof KINDS)[number]>(KINDS[0]);
  const [refusal, setRefusal] = useState('');

  async function save(): Promise<void> {
    try {
      const image = writeDisketteImage(await currentSession().drives.read(drive), kind);
      download(`F${drive}.${kind.container === 'imd' ? 'imd' : 'img'}`, image);
      onClose();
    } catch (error) {
      setRefusal(reasonOf(error));
    }
  }

  return (
    <Dialog
      title={`${pathOf(drive)} as an ISIS-II diskette`}
      onClose={onClose}
      actions={
        <Button variant="primary" data-autofocus onClick={() => void save()}>
          Download
        </Button>
      }
    >
      <div role="radiogroup" aria-label="Kind of image">
        {KINDS.map((choice) => (
          <label key={choice.label} className="choice">
            <input type="radio" name="image-kind" checked={choice === kind} onChange={() => setKind(choice)} />
            {choice.label}
          </label>
        ))}
      </div>
      {refusal && (
        <p role="alert" className="refusal">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
