import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { ALL_DRIVES, pathOf } from './names.ts';

interface CopyDialogProps {
  from: number;
  name: string;
  onClose(to?: number): void;
}

export function CopyDialog({ from, name, onClose }: CopyDialogProps): ReactElement {
  return (
    <Dialog title={`Copy ${name} to`} onClose={() => onClose()}>
      <div className="drive-choices">
        {ALL_DRIVES.map((drive) => (
          <Button
            key={drive}
            className="mono"
            disabled={drive === from}
            data-autofocus={drive !== from || undefined}
            onClick={() => onClose(drive)}
          >
            {pathOf(drive)}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
