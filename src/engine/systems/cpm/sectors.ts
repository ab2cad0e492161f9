import { Char } from '../../characters.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';

/** Whole sectors with an end mark in the last were written under CP/M, and need none of the help that other text gets. */
export function isCpmText(file: Uint8Array): boolean {
  return file.length % BLOCK_SIZE === 0 && file.includes(Char.controlZ, -BLOCK_SIZE);
}

/** Gives false, and zeros, past the end. A file from elsewhere may end within a sector, which end marks then fill. */
export function fillSector(buffer: Uint8Array, file: Uint8Array, sector: number): boolean {
  const bytes = file.subarray(sector * BLOCK_SIZE, (sector + 1) * BLOCK_SIZE);
  buffer.fill(bytes.length > 0 ? Char.controlZ : 0).set(bytes);
  return bytes.length > 0;
}
