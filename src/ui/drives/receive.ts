import { attempt } from '../notices/attempt.ts';
import type { HostItem } from './host-sources.ts';

let queue = Promise.resolve();

/** One batch of files waits for another. */
export function inTurn(action: () => Promise<void>): void {
  queue = queue.then(() => attempt(action));
}

/** Takes in dropped or picked files and folders. The importers are fetched on first use. */
export function receiveFiles(drive: number, items: readonly HostItem[]): void {
  if (items.length > 0) inTurn(async () => (await import('./import-files.ts')).importFiles(drive, items));
}

/** A drop's folders can be had only while its event lasts. */
export function droppedItems({ items, files }: DataTransfer): HostItem[] {
  const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
  return [...files].map((file, at) => (entries[at]?.isDirectory ? (entries[at] as FileSystemDirectoryEntry) : file));
}

export function pickFolder(drive: number): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  picker.onchange = () => receiveFiles(drive, [...(picker.files ?? [])]);
  picker.click();
}
