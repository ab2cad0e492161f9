/** The ImageDisk container: a comment, then each track with its sectors' numbers and contents. */
import { concatBytes, toBytes, toText } from '../../engine/bytes.ts';
import { Char } from '../../engine/characters.ts';
import { BLOCK_SIZE } from '../../engine/files/diskette.ts';
import { type Block, blockAt, blockRun, type Density, type Sectors, SECTORS_PER_TRACK, TRACKS } from './layout.ts';

const HEADER = 'IMD 1.18: 01/01/1980 00:00:00\r\nISIS-II diskette\r\n\x1a';
const TRACK_HEADER_SIZE = 5;
/** 500 kbit/s FM and MFM. ImageDisk has no code for Intel's M2FM. */
const MODE: Record<Density, number> = { single: 0, double: 3 };
const LAST_MODE = 5;
const LARGEST_SIZE_CODE = 6;
const [HAS_CYLINDER_MAP, HAS_HEAD_MAP] = [0x80, 0x40];
/** The kinds of sector record. Each even one above 0 holds a single byte that fills the sector. */
const Kind = { unavailable: 0, whole: 1, filled: 2, firstFaulty: 5, last: 8 } as const;
const SYSTEM_TRACKS = 2;
const SAMPLE_SIZE = 0x10000;

export interface ImdContents {
  /** The 128-byte sectors of the first side. */
  sectors: Sectors;
  /** Those that were read with a data error. */
  faulty: Set<Block>;
  /** The first sectors, of whatever size, by which to name another system. */
  sample: Uint8Array;
  /** Of the track with the most sectors, past those that hold a system. A side counts if anything was written on it. */
  geometry: { sides: number; tracks: number; sectors: number; size: number };
  isWhole: boolean;
}

export function isImd(bytes: Uint8Array): boolean {
  return /^IMD [ -~]/.test(toText(bytes.subarray(0, 5))) && bytes.includes(Char.controlZ);
}

export function readImd(bytes: Uint8Array): ImdContents {
  const sectors: Sectors = new Map();
  const faulty = new Set<Block>();
  const sample: Uint8Array[] = [];
  let sampleSize = 0;
  const geometry = { sides: 1, tracks: 0, sectors: 0, size: 0 };
  const finish = (isWhole: boolean): ImdContents => ({
    sectors,
    faulty,
    sample: concatBytes(sample),
    geometry,
    isWhole,
  });

  for (let at = bytes.indexOf(Char.controlZ) + 1; at < bytes.length;) {
    const [mode, track, head, count, sizeCode] = bytes.subarray(at, (at += TRACK_HEADER_SIZE));
    if (!(mode <= LAST_MODE && sizeCode <= LARGEST_SIZE_CODE)) return finish(false);
    const size = BLOCK_SIZE << sizeCode;
    const numbers = bytes.subarray(at, (at += count));
    if (numbers.length < count) return finish(false);
    geometry.tracks = Math.max(geometry.tracks, track + 1);
    if (track >= SYSTEM_TRACKS && count > geometry.sectors) Object.assign(geometry, { sectors: count, size });
    at += (head & HAS_CYLINDER_MAP ? count : 0) + (head & HAS_HEAD_MAP ? count : 0);
    for (const number of numbers) {
      const kind = bytes[at++];
      if (kind === Kind.unavailable) continue;
      const isFilled = kind % 2 === 0;
      const stored = bytes.subarray(at, (at += isFilled ? 1 : size));
      if (!(kind <= Kind.last) || at > bytes.length) return finish(false);
      const contents = (): Uint8Array => (isFilled ? new Uint8Array(size).fill(stored[0]) : stored);
      if (sampleSize < SAMPLE_SIZE) sample.push(contents());
      sampleSize += size;
      if (head & 1 && !isFilled) geometry.sides = 2;
      const block = blockAt(track, number);
      if (size !== BLOCK_SIZE || head & 1 || track >= TRACKS || sectors.has(block)) continue;
      sectors.set(block, contents());
      if (kind >= Kind.firstFaulty) faulty.add(block);
    }
  }
  return finish(true);
}

export function writeImd(sectors: Sectors, density: Density): Uint8Array {
  const count = SECTORS_PER_TRACK[density];
  const parts = [toBytes(HEADER)];
  for (let track = 0; track < TRACKS; track++) {
    const blocks = blockRun(track, 1, count);
    parts.push(Uint8Array.of(MODE[density], track, 0, count, 0, ...blocks.map((block) => block & 0xff)));
    for (const sector of blocks.map((block) => sectors.get(block))) {
      if (!sector) parts.push(Uint8Array.of(Kind.unavailable));
      else if (sector.every((byte) => byte === sector[0])) parts.push(Uint8Array.of(Kind.filled, sector[0]));
      else parts.push(Uint8Array.of(Kind.whole), sector);
    }
  }
  return concatBytes(parts);
}
