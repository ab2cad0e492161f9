import { BLOCK_SIZE } from '../../engine/files/diskette.ts';
import { readExtents } from './cpm/directory.ts';
import { soundEntryCount } from './directory.ts';
import { isImd } from './imd.ts';
import { type Density, rawSectors, rawSize, SECTORS_PER_TRACK } from './layout.ts';
import { cpmDirectoryStart, ISIS_HARD_DISK_SIZE, otherSystem } from './other-systems.ts';

/** Room for any diskette, so that one of another system can be named. */
export const MOST_IMAGE_BYTES = 4 << 20;
const IMAGE_NAME = /\.(imd|img|ima|dsk|logdisk|flp|td0|hfe|d64|adf)$/i;
/** A smaller file with such a name is more likely someone's data. */
const SMALLEST_IMAGE = 0x10000;
const LONGEST_TRAILER = 1024;
const CPM_DIRECTORY_START = 2 * SECTORS_PER_TRACK.single * BLOCK_SIZE;
const DENSITIES: Density[] = ['double', 'single'];

/** Whether a file is worth reading as an image, even if it is too big for a drive. */
export function mayBeDisketteImage(hostName: string, size: number): boolean {
  return size <= MOST_IMAGE_BYTES && (IMAGE_NAME.test(hostName) || hasImageSize(size));
}

/** Whether a file is a diskette image, of ISIS-II or not, and not a file to keep as it is. */
export function isDisketteImage(bytes: Uint8Array, hostName: string): boolean {
  if (isImd(bytes) || rawDensity(bytes)) return true;
  if (IMAGE_NAME.test(hostName)) return bytes.length >= SMALLEST_IMAGE || /\.imd$/i.test(hostName) || isRawCpm(bytes);
  return hasImageSize(bytes.length) && (otherSystem(bytes) !== undefined || isRawCpm(bytes));
}

/** Whether a raw image is CP/M's standard diskette. A short one may be of another geometry, and has more to prove. */
export function isRawCpm(image: Uint8Array): boolean {
  const isCutOff = image.length < rawSize('single') && cpmDirectoryStart(image) === CPM_DIRECTORY_START;
  const hasItsGeometry = isCutOff || densityOfSize(image.length) === 'single';
  return hasItsGeometry && readExtents(rawSectors(image, 'single')).extents.length > 0;
}

function hasImageSize(size: number): boolean {
  return densityOfSize(size) !== undefined || size === ISIS_HARD_DISK_SIZE;
}

/** The density at which a raw image shows an ISIS-II directory. Its size is no guide, for it may be wrong. */
export function rawDensity(image: Uint8Array): Density | undefined {
  const [double, single] = DENSITIES.map((density) => soundEntryCount(rawSectors(image, density)));
  if (double + single === 0) return undefined;
  return double >= single ? 'double' : 'single';
}

/** Some emulators put a short description after the last sector. */
export function densityOfSize(size: number): Density | undefined {
  return DENSITIES.find((density) => size >= rawSize(density) && size <= rawSize(density) + LONGEST_TRAILER);
}
