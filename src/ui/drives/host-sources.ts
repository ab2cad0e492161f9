/** The browser's dropped and picked things, as files that can be read when their turn comes. */
import type { Source } from '../../storage/arrivals/sort.ts';
import { FormatError } from '../../storage/format-error.ts';
import { isLitter, MOST_ENTRIES } from '../../storage/zip/entries.ts';

/** A dropped folder comes as an entry, and a picked one as its files, each with a path. */
export type HostItem = File | FileSystemDirectoryEntry;

export interface Folder {
  name: string;
  /** The files in it and below it, without a file manager's litter. */
  list(): Promise<Source[]>;
}

export function foldersAndFiles(items: readonly HostItem[]): { folders: Folder[]; files: Source[] } {
  const files = items.filter((item) => item instanceof File);
  const picked = files.filter(({ webkitRelativePath }) => webkitRelativePath);
  const folders = items.flatMap((item) => (item instanceof File ? [] : [{ name: item.name, list: () => walk(item) }]));
  if (picked.length > 0) folders.push(pickedFolder(picked));
  const loose = files.filter(({ webkitRelativePath }) => !webkitRelativePath);
  return { folders, files: loose.map((file) => sourceOf(file.name, file)) };
}

function pickedFolder(files: readonly File[]): Folder {
  const [name] = files[0].webkitRelativePath.split('/');
  async function list(): Promise<Source[]> {
    requireFew(files.length);
    const sources = files.map((file) => sourceOf(file.webkitRelativePath.slice(name.length + 1), file));
    return inOrder(sources.filter(({ path }) => !isLitter(path)));
  }
  return { name, list };
}

async function walk(top: FileSystemDirectoryEntry): Promise<Source[]> {
  const pathOf = ({ fullPath }: FileSystemEntry): string => fullPath.slice(top.fullPath.length + 1);
  const found: FileSystemEntry[] = [top];
  // The loop goes on to what it adds.
  for (const entry of found) {
    if (!entry.isDirectory) continue;
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A reader gives a hundred entries at a time.
    const next = (): Promise<FileSystemEntry[]> =>
      new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let some = await next(); some.length > 0; some = await next()) {
      requireFew(found.push(...some.filter((inner) => !isLitter(pathOf(inner)))));
    }
  }
  const opened = found
    .filter(({ isFile }) => isFile)
    .map((entry) => {
      const file = new Promise<File | undefined>((resolve) =>
        (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
      );
      return file.then((file) => sourceOf(pathOf(entry), file));
    });
  return inOrder(await Promise.all(opened));
}

function sourceOf(path: string, file: File | undefined): Source {
  async function read(): Promise<Uint8Array> {
    const bytes = await file?.arrayBuffer().catch(() => undefined);
    if (!bytes) throw new FormatError('It could not be read.');
    return new Uint8Array(bytes);
  }
  return { path, size: file?.size ?? 0, read };
}

function inOrder(sources: readonly Source[]): Source[] {
  return sources.toSorted((a, b) => (a.path < b.path ? -1 : 1));
}

function requireFew(count: number): void {
  if (count > MOST_ENTRIES) throw new FormatError('It has over 10,000 files, more than ten drives can hold.');
}
