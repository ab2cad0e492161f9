import { Char } from '../../characters.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';

/** Whole sectors with an end mark in the last were written under CP/M, and need none of the help that other text gets. */
export function isCpmText(file: Uint8Array): boolean {
  return file.length % BLOCK_SIZE === 0 && file.includes(Char.controlZ, -BLOCK_SIZE);
}
