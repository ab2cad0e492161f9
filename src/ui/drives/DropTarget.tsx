import { Fragment, type ReactElement, useEffect } from 'react';
import { useDialogs } from './dialogs.ts';
import { pathOf } from './names.ts';
import { receiveFiles } from './receive.ts';
import { useDrives } from './store.ts';
import './drives.css';

/** The drive under the pointer, or else the selected one. */
function driveAt({ target }: DragEvent): number {
  const tab = target instanceof Element ? target.closest<HTMLElement>('[data-drive]') : null;
  return tab ? Number(tab.dataset.drive) : useDrives.getState().selected;
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  // Otherwise the browser would leave the page for the file, or the editor would insert it.
  event.preventDefault();
  event.stopPropagation();
  const isOver = event.type === 'dragover' || event.type === 'dragenter';
  useDrives.setState({ dropDrive: isOver ? driveAt(event) : undefined });
  if (event.type === 'drop') receiveFiles(driveAt(event), [...event.dataTransfer.files]);
}

/** Makes the whole page a place to drop files, and shows the drives' dialogs whichever pane is in view. */
export function DropTarget(): ReactElement {
  const dropDrive = useDrives((drives) => drives.dropDrive);
  const dialogs = useDialogs((store) => store.dialogs);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return (
    <>
      {dropDrive !== undefined && (
        <div className="drop-frame">
          <p>Drop to put on {pathOf(dropDrive)}</p>
        </div>
      )}
      {dialogs.map(({ key, element }) => (
        <Fragment key={key}>{element}</Fragment>
      ))}
    </>
  );
}
