/** What fflate's reader does not pass on from a zip's directory: each file's checksum, and whether it has a password. */
import { toText } from '../../engine/bytes.ts';

const RECORD = { signature: 0x02014b50, size: 46, flags: 8, checksum: 16, nameLength: 28 };
const ENCRYPTED = 1;
const LONGEST_COMPARED = 200;

/** Gives a test of whether the directory has a file of that name and checksum. */
export function readChecksums(zip: Uint8Array): { holds(name: string, sum: number): boolean; hasPassword: boolean } {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const known = new Set<string>();
  let hasPassword = false;
  for (let at = 0; at + RECORD.size <= zip.length; at++) {
    if (view.getUint32(at, true) !== RECORD.signature) continue;
    const start = at + RECORD.size;
    const name = zip.subarray(start, start + Math.min(view.getUint16(at + RECORD.nameLength, true), LONGEST_COMPARED));
    known.add(keyOf(name, view.getUint32(at + RECORD.checksum, true)));
    hasPassword ||= (zip[at + RECORD.flags] & ENCRYPTED) !== 0;
    at = start + name.length - 1;
  }
  const encoded = (name: string): Uint8Array => new TextEncoder().encode(name).subarray(0, LONGEST_COMPARED);
  return { holds: (name, sum) => known.has(keyOf(encoded(name), sum)), hasPassword };
}

/** A name past ASCII may not come back from its decoding as it was, so only what comes before that counts. */
function keyOf(name: Uint8Array, sum: number): string {
  return `${sum} ${toText(name).replace(/[\x80-\xff].*/s, '')}`;
}
