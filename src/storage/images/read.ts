import { toText } from '../../engine/bytes.ts';
import type { DiskFile } from '../../engine/files/diskette.ts';
import { FormatError } from '../format-error.ts';
import { densityOfSize, MOST_IMAGE_BYTES, rawDensity } from './detect.ts';
import { readDirectory, soundEntryCount } from './directory.ts';
import { readFile, type Surface } from './file.ts';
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
import { otherSystem } from './other-systems.ts';
import type { ImageFormat } from './write.ts';

export interface ImageContents {
  /** In slot order. */
  files: DiskFile[];
  /** What could not be read, or may be wrong. */
  notes: string[];
  /** Its form, if it is an image that we wrote, and so loses nothing by being written again. */
  ownFormat?: ImageFormat;
}

/** Reads what it can of a raw or ImageDisk image. Throws a FormatError if that is not of ISIS-II. */
export function readDisketteImage(image: Uint8Array): ImageContents {
  if (image.length > MOST_IMAGE_BYTES) throw new FormatError('It is over 4 MB, too big to be a diskette image.');
  const notes: string[] = [];
  const surface = isImd(image) ? imdSurface(image, notes) : rawSurface(image, notes);
  const directory = readDirectory(surface.sectors);
  notes.push(...directory.notes);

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

function imdSurface(image: Uint8Array, notes: string[]): Surface {
  const { sectors, faulty, sample, isWhole } = readImd(image);
  if (soundEntryCount(sectors) === 0) throw refusal(sample);
  if (!isWhole) notes.push('The ImageDisk file is cut off or damaged before its end.');
  return { sectors, faulty };
}

function rawSurface(image: Uint8Array, notes: string[]): Surface {
  const density = rawDensity(image);
  if (!density) throw refusal(image);
  if (densityOfSize(image.length) !== density) {
    notes.push(`The image has ${image.length} bytes, where a ${density}-density diskette has ${rawSize(density)}.`);
  }
  return { sectors: rawSectors(image, density), faulty: new Set() };
}

function refusal(image: Uint8Array): FormatError {
  const system = otherSystem(image);
  if (system) return new FormatError(`It is ${system}. Only ISIS-II diskettes, raw or ImageDisk, can be read.`);
  return new FormatError('It has no ISIS-II directory: it is blank, badly damaged or from another system.');
}
