import { type ReactElement, useState } from 'react';
import { type DiskFile, isProtected } from '../../engine/files/diskette.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { showDialog } from '../controls/dialogs.ts';
import { counted, pathOf } from './names.ts';

export type ClashAnswer = 'replace' | 'keep both' | 'skip';

interface Clash {
  drive: number;
  old: DiskFile;
  file: DiskFile;
  othersToCome: number;
}

interface Reply {
  answer: ClashAnswer;
  isForAll: boolean;
}

/** Closing the dialog skips this file and all the clashes to come. */
export async function askAboutClash(clash: Clash): Promise<Reply> {
  const reply = await showDialog<Reply>((close) => <ClashDialog {...clash} onClose={close} />);
  return reply ?? { answer: 'skip', isForAll: true };
}

function ClashDialog({
  drive,
  old,
  file,
  othersToCome,
  onClose,
}: Clash & { onClose(reply?: Reply): void }): ReactElement {
  const [isForAll, setForAll] = useState(false);
  const answering = (answer: ClashAnswer) => () => onClose({ answer, isForAll });
  return (
    <Dialog
      title={`Replace ${pathOf(drive, old.name)}?`}
      onClose={() => onClose()}
      actions={
        <>
          <Button onClick={answering('skip')}>Skip</Button>
          <Button data-autofocus onClick={answering('keep both')}>
            Keep both
          </Button>
          <Button variant="primary" disabled={isProtected(old)} onClick={answering('replace')}>
            Replace
          </Button>
        </>
      }
    >
      <p>
        The drive already has a file of that name, with {counted(old.data.length, 'byte')}. The new one has{' '}
        {counted(file.data.length, 'byte')}.{' '}
        {isProtected(old) && 'The one on the drive is write-protected, so it cannot be replaced.'}
      </p>
      {othersToCome > 0 && (
        <label className="choice">
          <input type="checkbox" checked={isForAll} onChange={({ target }) => setForAll(target.checked)} />
          Do the same for {counted(othersToCome, 'more file')}
        </label>
      )}
    </Dialog>
  );
}
