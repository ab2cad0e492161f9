/** A zip's files, through fflate's reader, held to their checksums and to the sizes that they claim. */
import { type UnzipFileInfo, type Unzipped, unzipSync } from 'fflate';
import { toText } from '../../engine/bytes.ts';
import { crc32 } from '../crc32.ts';
import { FormatError } from '../format-error.ts';
import { readChecksums } from './checksums.ts';

/** Ten full diskettes that do not compress at all come to about 5 MB. */
export const MOST_ZIP_BYTES = 16 << 20;
export const MOST_ENTRIES = 10_000;
const [STORED, DEFLATED] = [0, 8];
/** The reader walks the whole directory each time, so it unpacks a file's small neighbours along with it. */
const BATCH = { files: 64, bytesEach: 32_768 };
/** What file managers add to a folder or a zip. */
const LITTER = /(^|\/)(__MACOSX\/|\.[^/.][^/]*(\/|$)|Thumbs\.db$|desktop\.ini$)/i;

export interface ZipEntry {
  /** With `/` between folders. */
  path: string;
  /** The unpacked size that it claims. `read` holds it to that. */
  size: number;
  /** Its bytes, or undefined if they are damaged. Throws a FormatError if they are packed in a way that we refuse. */
  read(): Uint8Array | undefined;
}

export function isZip(bytes: Uint8Array): boolean {
  return /^PK(\x03\x04|\x05\x06)/.test(toText(bytes.subarray(0, 4)));
}

export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

export function requireZipSize(size: number): void {
  if (size > MOST_ZIP_BYTES) throw new FormatError('This zip is over 16 MB, more than ten drives can hold.');
}

/** The files in a zip, without its litter, and none of them unpacked yet. */
export function zipEntries(zip: Uint8Array): ZipEntry[] {
  requireZipSize(zip.length);
  const listed = listFiles(zip);
  const checksums = readChecksums(zip);
  const unpacked = new Map<UnzipFileInfo, Uint8Array | undefined>();

  function read(file: UnzipFileInfo, index: number): Uint8Array | undefined {
    const refusal = refusalOf(file);
    if (refusal) throw new FormatError(refusal);
    if (!unpacked.has(file)) {
      const isWanted = (other: UnzipFileInfo): boolean =>
        other === file || (other.originalSize <= BATCH.bytesEach && !unpacked.has(other) && !refusalOf(other));
      const batch = listed.slice(index, index + BATCH.files).filter(isWanted);
      unpack(zip, batch).forEach((bytes, at) => unpacked.set(batch[at], bytes));
    }
    const bytes = unpacked.get(file);
    if (bytes?.length === file.originalSize && checksums.holds(file.name, crc32(bytes))) return bytes;
    if (checksums.hasPassword) throw new FormatError(unsupported('a password'));
    return undefined;
  }

  return listed.map((file, index) => ({ path: pathOf(file), size: file.originalSize, read: () => read(file, index) }));
}

function listFiles(zip: Uint8Array): UnzipFileInfo[] {
  // Of two files with one name, the reader gives the later.
  const files = new Map<string, UnzipFileInfo>();
  let [count, totalPacked] = [0, 0];
  const found = unzipWhere(zip, (file) => {
    if (++count > MOST_ENTRIES) throw new FormatError('This zip has over 10,000 files, more than ten drives can hold.');
    totalPacked += file.size;
    files.set(file.name, file);
    return false;
  });
  // Entries that share their bytes could make a small zip take very long.
  if (!found || totalPacked > zip.length) {
    throw new FormatError(isZip(zip) ? 'This zip is cut off or damaged.' : 'This is not a zip file.');
  }
  return [...files.values()].filter((file) => !pathOf(file).endsWith('/') && !isLitter(pathOf(file)));
}

/** One damaged file stops the reader, so then each half is tried by itself. */
function unpack(zip: Uint8Array, files: readonly UnzipFileInfo[]): (Uint8Array | undefined)[] {
  const found = unzipWhere(zip, ({ name, size, originalSize }) =>
    files.some((file) => file.name === name && file.size === size && file.originalSize === originalSize),
  );
  if (found || files.length === 1) return files.map(({ name }) => found?.[name]);
  const half = files.length >> 1;
  return [...unpack(zip, files.slice(0, half)), ...unpack(zip, files.slice(half))];
}

function unzipWhere(zip: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Unzipped | undefined {
  const decoder = new TextDecoder();
  try {
    // A Mac writes its names in UTF-8 without saying so.
    return unzipSync(zip, { filter, filenameDecoder: (name) => decoder.decode(name) });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    return undefined;
  }
}

function refusalOf({ compression, size, originalSize }: UnzipFileInfo): string | undefined {
  if (compression !== STORED && compression !== DEFLATED) return unsupported('an unusual kind of compression');
  // Packing never adds much, and the reader would work through all of it.
  const isUnderstated = size > originalSize + originalSize / 8 + 128;
  return isUnderstated ? 'This zip unpacks to more than it claims, so it was refused.' : undefined;
}

function pathOf({ name }: UnzipFileInfo): string {
  return name.replaceAll('\\', '/');
}

function unsupported(feature: string): string {
  return `This zip uses ${feature}. Unpack it, and zip it again without that.`;
}
