import type { ReactElement } from 'react';
import { toText } from '../../engine/bytes.ts';
import type { DiskFile } from '../../engine/files/diskette.ts';
import { isText } from '../../storage/texts/is-text.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { editTextFile } from '../panes/text-request.ts';
import { asShownText, isProgram } from './contents.ts';
import { openProgram } from './open-program.ts';
import { counted, grouped, pathOf } from './names.ts';

const ROW_BYTES = 16;
/** A dump is five times the size of its bytes, and a whole diskette's would stall the page. */
const MOST_DUMPED = 32_768;

export function ViewDialog({ drive, file, onClose }: { drive: number; file: DiskFile; onClose(): void }): ReactElement {
  const text = asShownText(file.data);
  const opening = (command: 'RUN' | 'LOAD') => () => {
    onClose();
    void openProgram(command, drive, file.name);
  };
  const edit = (): void => {
    onClose();
    editTextFile(drive, file.name);
  };
  const actions = isProgram(file) ? (
    <>
      <Button onClick={opening('LOAD')}>Load</Button>
      <Button variant="primary" onClick={opening('RUN')}>
        Start
      </Button>
    </>
  ) : (
    isText(file) && (
      <Button variant="primary" onClick={edit}>
        Edit
      </Button>
    )
  );
  return (
    <Dialog title={pathOf(drive, file.name)} wide onClose={onClose} actions={actions}>
      <p className="dim">
        {counted(file.data.length, 'byte')}
        {text === undefined &&
          file.data.length > MOST_DUMPED &&
          `, of which the first ${grouped(MOST_DUMPED)} are shown`}
      </p>
      <pre className="file-view" tabIndex={0} data-autofocus>
        {text ?? hexDump(file.data.subarray(0, MOST_DUMPED))}
      </pre>
    </Dialog>
  );
}

function hexDump(data: Uint8Array): string {
  const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');
  return Array.from({ length: Math.ceil(data.length / ROW_BYTES) }, (_, index) => {
    const row = data.subarray(index * ROW_BYTES, (index + 1) * ROW_BYTES);
    const bytes = Array.from(row, (byte) => hex(byte, 2)).join(' ');
    return `${hex(index * ROW_BYTES, 4)}  ${bytes.padEnd(3 * ROW_BYTES)} ${toText(row).replace(/[^ -~]/g, '.')}`;
  }).join('\n');
}
