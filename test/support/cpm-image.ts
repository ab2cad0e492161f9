import { toBytes } from '../../src/engine/bytes.ts';

/** Where a record of a standard CP/M diskette lies in a raw image: each is six sectors on from the last. */
export function cpmOffset(record: number): number {
  const inTrack = record % 26;
  return ((2 + Math.floor(record / 26)) * 26 + ((inTrack * 6) % 26) + (inTrack < 13 ? 0 : 1)) * 128;
}

/** A raw IBM 3740 image. A name is its 11 characters as the directory has them. */
export function cpmImage(files: { name: string; text: string; user?: number }[]): Uint8Array {
  const image = new Uint8Array(256_256).fill(0xe5);
  let [entry, group] = [0, 2];
  for (const { name, text, user = 0 } of files) {
    const records = Math.ceil(text.length / 128);
    const bytes = toBytes(text.padEnd(records * 128, '\x1a'));
    for (let record = 0; record < records; record++) {
      image.set(bytes.subarray(record * 128, (record + 1) * 128), cpmOffset(group * 8 + record));
    }
    for (let extent = 0; extent === 0 || extent * 128 < records; extent++, entry++) {
      const count = Math.min(128, records - extent * 128);
      const groups = Array.from({ length: 16 }, (_, i) => (i * 8 < count ? group++ : 0));
      image.set([user, ...toBytes(name), extent, 0, 0, count, ...groups], cpmOffset(entry >> 2) + (entry % 4) * 32);
    }
  }
  return image;
}
