/** Reads a zip's directory. fflate's own reader checks no checksums, and unpacks an entry however far it runs. */
import { toText } from '../../engine/bytes.ts';
import { crc32 } from '../crc32.ts';
import { FormatError } from '../format-error.ts';
import { inflateWithin } from '../inflate.ts';

const END_RECORD = { signature: 0x06054b50, size: 22 };
const DIRECTORY_RECORD = { signature: 0x02014b50, size: 46 };
const LOCAL_RECORD = { signature: 0x04034b50, size: 30 };
const LONGEST_COMMENT = 0xffff;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;
/** What stands in for a size or place that only the zip64 extension gives. */
const ZIP64 = 0xffffffff;

export interface ZipEntry {
  /** With `/` between folders. */
  path: string;
  /** The unpacked size that it claims. `read` holds it to that. */
  size: number;
  /** Its bytes, or undefined if they are damaged. */
  read(): Uint8Array | undefined;
}

export function isZip(bytes: Uint8Array): boolean {
  return /^PK(\x03\x04|\x05\x06)/.test(toText(bytes.subarray(0, 4)));
}

/** The files in a zip, none of them unpacked yet. */
export function zipEntries(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const word = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const isAt = (at: number, { signature, size }: typeof END_RECORD): boolean =>
    at >= 0 && at + size <= zip.length && long(at) === signature;

  let end = zip.length - END_RECORD.size;
  while (!isAt(end, END_RECORD))
    if (--end < Math.max(0, zip.length - END_RECORD.size - LONGEST_COMMENT)) throw unreadable(zip);

  const entries: ZipEntry[] = [];
  let totalPacked = 0;
  let at = long(end + 16);
  if (at === ZIP64) throw unsupported('the zip64 extension');
  for (let left = word(end + 10); left > 0; left--) {
    if (!isAt(at, DIRECTORY_RECORD)) throw unreadable(zip);
    const [flags, method] = [word(at + 8), word(at + 10)];
    const [checksum, packedSize, size, local] = [long(at + 16), long(at + 20), long(at + 24), long(at + 42)];
    const nameStart = at + DIRECTORY_RECORD.size;
    const path = new TextDecoder().decode(zip.subarray(nameStart, nameStart + word(at + 28))).replaceAll('\\', '/');
    at = nameStart + word(at + 28) + word(at + 30) + word(at + 32);
    if (flags & ENCRYPTED) throw unsupported('a password');
    if (method !== STORED && method !== DEFLATED) throw unsupported('an unusual kind of compression');
    if ([packedSize, size, local].includes(ZIP64)) throw unsupported('the zip64 extension');
    // Entries that share their bytes could make a small zip take very long.
    if ((totalPacked += packedSize) > zip.length) throw unreadable(zip);

    const read = (): Uint8Array | undefined => {
      if (!isAt(local, LOCAL_RECORD)) return undefined;
      const start = local + LOCAL_RECORD.size + word(local + 26) + word(local + 28);
      const packed = zip.subarray(start, start + packedSize);
      const bytes = method === STORED ? new Uint8Array(packed) : inflateWithin(packed, size);
      if (bytes === 'too big') throw new FormatError('This zip unpacks to more than it claims, so it was refused.');
      return bytes !== 'damaged' && bytes.length === size && crc32(bytes) === checksum ? bytes : undefined;
    };
    if (!path.endsWith('/')) entries.push({ path, size, read });
  }
  return entries;
}

function unreadable(zip: Uint8Array): FormatError {
  return new FormatError(isZip(zip) ? 'This zip is cut off or damaged.' : 'This is not a zip file.');
}

function unsupported(feature: string): FormatError {
  return new FormatError(`This zip uses ${feature}. Unpack it, and zip it again without that.`);
}
