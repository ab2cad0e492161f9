import fc from 'fast-check';
import { toBytes, toText } from '../../src/engine/bytes.ts';
import { BLOCK_SIZE, type Diskette, type DiskFile } from '../../src/engine/files/diskette.ts';
import { FormatError } from '../../src/storage/format-error.ts';

export function diskFile(name: string, text: string, attributes = 0): DiskFile {
  return { name, attributes, data: toBytes(text) };
}

/** A random file of which only the last record was written. */
export function sparseFile(name: string, records: number): DiskFile {
  const data = new Uint8Array(records * BLOCK_SIZE).fill(0x2a, -BLOCK_SIZE);
  return { name, attributes: 0, data, gaps: Array.from({ length: records - 1 }, (_, block) => block) };
}

/** A diskette in a form that is quick to compare and readable when it differs. */
export function described(diskette: Diskette) {
  return diskette.map((file) => file && { ...file, data: toText(file.data) });
}

/** What a reader gives, or its message if it refuses. Any other exception fails the test. */
export function resultOrRefusal<T>(read: () => T): T | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error.message;
    throw error;
  }
}

const anyFile = fc
  .record({
    name: fc.stringMatching(/^[A-Z0-9]{1,6}(\.[A-Z0-9]{1,3})?$/).filter((name) => !name.startsWith('ISIS.')),
    attributes: fc.nat(255).map((bits) => bits & 0x87),
    // Lengths at which a sector or a pointer block is just full are the likely ones to go wrong.
    length: fc.oneof(fc.nat(20_000), fc.constantFrom(0, 127, 128, 129, 62 * 128, 62 * 128 + 1)),
    pattern: fc.uint8Array({ minLength: 1 }),
    gaps: fc.uniqueArray(fc.nat(160)),
    wasReadPastEnd: fc.boolean(),
  })
  .map(({ name, attributes, length, pattern, gaps: wanted, wasReadPastEnd }): DiskFile => {
    const data = new Uint8Array(length).map((_, at) => pattern[at % pattern.length] + (at >> 7));
    const gaps = wanted.filter((block) => block * BLOCK_SIZE < length).sort((a, b) => a - b);
    for (const block of gaps) data.fill(0, block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE);
    const endsInEmptyBlock = wasReadPastEnd && length % BLOCK_SIZE === 0;
    return { name, attributes, data, ...(gaps.length > 0 && { gaps }), ...(endsInEmptyBlock && { endsInEmptyBlock }) };
  });

/** Up to six slots, some of them freed. */
export const anyDiskette: fc.Arbitrary<Diskette> = fc.uniqueArray(fc.option(anyFile), {
  selector: (file) => file?.name,
  maxLength: 6,
});
