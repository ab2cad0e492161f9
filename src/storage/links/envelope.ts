/** Bytes as text that is safe in an address: base64url of their DEFLATE form and its checksum. */
import { deflateSync } from 'fflate';
import { concatBytes, sameBytes, toBytes, toText } from '../../engine/bytes.ts';
import { crc32 } from '../crc32.ts';
import { FormatError } from '../format-error.ts';
import { inflateWithin } from '../inflate.ts';
import { MOST_LINK_BYTES } from './link.ts';

const CHECKSUM_SIZE = 4;

export function damagedLink(): FormatError {
  return new FormatError('This link is cut off or damaged. Ask for it again, and copy the whole of it.');
}

export function oversizedLink(): FormatError {
  return new FormatError('This link unpacks to more than 1 MB, the most that a link may hold.');
}

export function seal(bytes: Uint8Array): string {
  const packed = deflateSync(bytes, { level: 9 });
  const base64 = btoa(toText(concatBytes([checksumOf(packed), packed])));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unseal(text: string): Uint8Array {
  // Mail wraps long lines, and chat takes the punctuation after a link to be part of it.
  const [digits] = text.replace(/\s|%(?:20|0A|0D)/gi, '').split(/[^\w-]/, 1);
  if (digits.length % 4 === 1) throw damagedLink();
  const sealed = toBytes(atob(digits.replaceAll('-', '+').replaceAll('_', '/')));
  const packed = sealed.subarray(CHECKSUM_SIZE);
  if (!sameBytes(checksumOf(packed), sealed.subarray(0, CHECKSUM_SIZE))) throw damagedLink();
  const bytes = inflateWithin(packed, MOST_LINK_BYTES);
  if (bytes === 'too big') throw oversizedLink();
  if (bytes === 'damaged') throw damagedLink();
  return bytes;
}

function checksumOf(bytes: Uint8Array): Uint8Array {
  const crc = crc32(bytes);
  return Uint8Array.of(crc, crc >>> 8, crc >>> 16, crc >>> 24);
}
