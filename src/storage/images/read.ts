import { toText } from '../../engine/bytes.ts';
import { BLOCK_SIZE, type DiskFile } from '../../engine/files/diskette.ts';
import { FormatError } from '../format-error.ts';
import { readExtents } from './cpm/directory.ts';
import { readCpmFiles } from './cpm/read.ts';
import { densityOfSize, isRawCpm, MOST_IMAGE_BYTES, rawDensity } from './detect.ts';
import { readDirectory, soundEntryCount } from './directory.ts';
import { readFile } from './file.ts';
import { isImd, readImd } from './imd.ts';
import {
  type Block,
  blockAt,
  LABEL_BLOCK,
  OWN_LABEL,
  rawSectors,
  rawSize,
  SECTORS_PER_TRACK,
  STRUCTURE_FILES,
} from './layout.ts';
import { withLongNames } from './long-names.ts';
import { ISIS_HARD_DISK_SIZE, otherSystem } from './other-systems.ts';
import type { Surface } from './surface.ts';
import type { ImageFormat } from './write.ts';

export interface ImageContents {
  /** In slot order. */
  files: DiskFile[];
  /** What could not be read, or may be wrong. */
  notes: string[];
  /** Its form, if it is an image that we wrote, and so loses nothing by being written again. */
  ownFormat?: ImageFormat;
}

/** A container's sectors, and whose directory they hold. */
interface Opened {
  system: 'isis' | 'cpm';
  surface: Surface;
  notes: string[];
}

/** Reads what it can of a raw or ImageDisk image. Throws a FormatError unless it is ISIS-II's, or CP/M's standard one. */
export function readDisketteImage(image: Uint8Array): ImageContents {
  if (image.length > MOST_IMAGE_BYTES) throw new FormatError('It is over 4 MB, too big to be a diskette image.');
  const { system, surface, notes } = isImd(image) ? openImd(image) : openRaw(image);
  const contents = system === 'cpm' ? readCpmFiles(surface) : readIsisFiles(image, surface);
  return { ...contents, notes: [...notes, ...contents.notes] };
}

function readIsisFiles(image: Uint8Array, surface: Surface): ImageContents {
  const directory = readDirectory(surface.sectors);
  const { notes } = directory;
  const files: DiskFile[] = [];
  const claimed = new Set<Block>();
  const starts = new Set<Block>();
  for (const entry of directory.entries.filter(({ name }) => !STRUCTURE_FILES.some((own) => own === name))) {
    if (files.some(({ name }) => name === entry.name) || (entry.length > 0 && starts.has(entry.firstPointers))) {
      notes.push(`${entry.name} was left out: an earlier file has the same name or the same sectors.`);
      continue;
    }
    starts.add(entry.firstPointers);
    const { file, notes: damage } = readFile(surface, entry, claimed);
    if (file) files.push(file);
    notes.push(...damage);
  }
  return { files: withLongNames(files, surface.sectors), notes, ownFormat: ownFormat(image, surface) };
}

function ownFormat(image: Uint8Array, { sectors }: Surface): ImageFormat | undefined {
  if (!toText(sectors.get(LABEL_BLOCK) ?? new Uint8Array()).startsWith(OWN_LABEL)) return undefined;
  const density = sectors.has(blockAt(0, SECTORS_PER_TRACK.double)) ? 'double' : 'single';
  return { density, container: isImd(image) ? 'imd' : 'raw' };
}

function openImd(image: Uint8Array): Opened {
  const { sectors, faulty, sample, geometry, isWhole } = readImd(image);
  const notes = isWhole ? [] : ['The ImageDisk file is cut off or damaged before its end.'];
  const surface = { sectors, faulty };
  if (soundEntryCount(sectors) > 0) return { system: 'isis', surface, notes };
  const { sides, tracks, sectors: count, size } = geometry;
  const isStandard = sides === 1 && size === BLOCK_SIZE && count === SECTORS_PER_TRACK.single;
  if (isStandard && readExtents(sectors).extents.length > 0) return { system: 'cpm', surface, notes };
  const described = `${sides === 2 ? 'two sides of ' : ''}${tracks} tracks of ${count} sectors of ${size} bytes`;
  throw refusal(otherSystem(sample, described));
}

function openRaw(image: Uint8Array): Opened {
  const isisDensity = image.length === ISIS_HARD_DISK_SIZE ? undefined : rawDensity(image);
  if (!isisDensity && !isRawCpm(image)) throw refusal(otherSystem(image));
  const density = isisDensity ?? 'single';
  const wrongSize = `The image has ${image.length} bytes, where a ${density}-density diskette has ${rawSize(density)}.`;
  return {
    system: isisDensity ? 'isis' : 'cpm',
    surface: { sectors: rawSectors(image, density), faulty: new Set() },
    notes: densityOfSize(image.length) === density ? [] : [wrongSize],
  };
}

function refusal(system: string | undefined): FormatError {
  return new FormatError(
    system
      ? `It is ${system}. Only ISIS-II diskettes and standard 8-inch CP/M ones (IBM 3740), raw or ImageDisk, can be read.`
      : "It has no ISIS-II directory, nor CP/M's: it is blank, badly damaged or from another system.",
  );
}
