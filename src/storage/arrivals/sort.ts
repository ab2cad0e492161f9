/** Decides what becomes of the files that a person brings for one drive. It stores nothing. */
import { sameBytes } from '../../engine/bytes.ts';
import {
  BLOCK_SIZE,
  blocksFor,
  blocksOf,
  type Diskette,
  type DiskFile,
  filesOf,
  findFile,
  freeBlocks,
  MOST_FILES,
} from '../../engine/files/diskette.ts';
import { isShortName, shortened } from '../../engine/files/names.ts';
import { FormatError } from '../format-error.ts';
import { isDisketteImage, mayBeDisketteImage } from '../images/detect.ts';
import { type ImageContents, readDisketteImage } from '../images/read.ts';
import { importFile } from '../listing/import.ts';
import { baseName, ownName, storedName } from '../listing/names.ts';
import { describeNote } from '../listing/notes.ts';

/** How much of one arrival is unpacked to see whether it is a diskette image. */
const MOST_IMAGE_BYTES_TRIED = 16 << 20;
const PROGRAM_NAME = /\.(bas|asc)$/i;
const DATA_NAME = /(^|\/)[^./]*$|\.(dat|txt|csv)$/i;

/** A file on the host, in a folder or in a zip, not yet read. */
export interface Source {
  path: string;
  size: number;
  read(): Promise<Uint8Array>;
}

export interface Accepted {
  source: Source;
  file: DiskFile;
  /** The bytes as they came, if the importer changed them. */
  original?: Uint8Array;
  notes: string[];
}

export interface Refused {
  source: Source;
  reason: string;
}

export interface Sorted {
  accepted: Accepted[];
  images: (ImageContents & { source: Source })[];
  /** Those for which the drive has no room. */
  unfitted: Refused[];
  unreadable: Refused[];
}

/** Takes each file through the importer. One that cannot fit is not even read. */
export async function sortSources(sources: readonly Source[], diskette: Diskette): Promise<Sorted> {
  const sorted: Sorted = { accepted: [], images: [], unfitted: [], unreadable: [] };
  const room = new Room(diskette);
  const claimed = new Set(sources.map(({ path }) => ownName(path)));
  const names = new Set<string>();
  let imageBytes = 0;

  for (const source of room.holdsAll(sources) ? sources : programsFirst(sources)) {
    const { path, size } = source;
    const own = ownName(path);
    const name = storedName(path, (other) => names.has(other) || (other !== own && claimed.has(other)));
    const mayBeImage = mayBeDisketteImage(path, size) && (imageBytes += size) <= MOST_IMAGE_BYTES_TRIED;
    const fits = (length: number): boolean => {
      const reason = room.lackFor(name, length);
      if (reason) sorted.unfitted.push({ source, reason });
      return !reason;
    };
    if (!mayBeImage && !fits(size)) continue;
    try {
      const bytes = await source.read();
      if (isDisketteImage(bytes, path)) {
        sorted.images.push({ source, ...readDisketteImage(bytes) });
        continue;
      }
      const { data, notes } = importFile(bytes, path);
      if (!fits(data.length)) continue;
      room.take(name, data.length);
      names.add(name);
      // ISIS-II's name comes from the whole of the host's.
      const shortName = isShortName(name) ? undefined : shortened(own ?? baseName(path), () => false);
      const file = { name, ...(shortName && { shortName }), attributes: 0, data };
      const original = sameBytes(data, bytes) ? undefined : bytes;
      sorted.accepted.push({ source, file, original, notes: notes.map(describeNote) });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      sorted.unreadable.push({ source, reason: error.message });
    }
  }
  return sorted;
}

function programsFirst(sources: readonly Source[]): Source[] {
  const rank = ({ path }: Source): number => (PROGRAM_NAME.test(path) ? 0 : DATA_NAME.test(path) ? 1 : 2);
  return sources.toSorted((a, b) => rank(a) - rank(b));
}

/** What a drive will have left. A file is counted as if it replaced one of its name. */
class Room {
  private blocks: number;
  private slots: number;

  constructor(private readonly diskette: Diskette) {
    this.blocks = freeBlocks(diskette);
    this.slots = MOST_FILES - filesOf(diskette).length;
  }

  holdsAll(sources: readonly Source[]): boolean {
    return sources.length <= this.slots && sources.reduce((sum, { size }) => sum + blocksFor(size), 0) <= this.blocks;
  }

  /** Why such a file would not fit, if it would not. */
  lackFor(name: string, size: number): string | undefined {
    const old = findFile(this.diskette, name);
    const free = this.blocks + (old ? blocksOf(old) : 0);
    const grouped = (bytes: number): string => bytes.toLocaleString('en');
    if (blocksFor(size) > free) {
      return `It is too big: it has ${grouped(size)} bytes, and the drive has ${grouped(Math.max(0, free) * BLOCK_SIZE)} bytes free.`;
    }
    return !old && this.slots === 0 ? `A drive holds at most ${MOST_FILES} files.` : undefined;
  }

  take(name: string, size: number): void {
    const old = findFile(this.diskette, name);
    this.blocks -= blocksFor(size) - (old ? blocksOf(old) : 0);
    if (!old) this.slots--;
  }
}
