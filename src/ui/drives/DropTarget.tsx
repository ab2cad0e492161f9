import { type ReactElement, useEffect } from 'react';
import { pathOf } from './names.ts';
import { droppedItems, receiveFiles } from './receive.ts';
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
  if (event.type === 'drop') receiveFiles(driveAt(event), droppedItems(event.dataTransfer));
}

/** Makes the whole page a place to drop files. */
export function DropTarget(): ReactElement | null {
  const dropDrive = useDrives((drives) => drives.dropDrive);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (dropDrive === undefined) return null;
  return (
    <div className="drop-frame">
      <p>Drop to put on {pathOf(dropDrive)}</p>
    </div>
  );
}
