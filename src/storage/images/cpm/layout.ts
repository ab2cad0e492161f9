/** Where things lie on CP/M's standard diskette: IBM 3740, 8-inch, one side, single density. */
import { type Block, blockAt } from '../layout.ts';

const SYSTEM_TRACKS = 2;
/** The sector that holds each record of a track. */
const SKEW = [1, 7, 13, 19, 25, 5, 11, 17, 23, 3, 9, 15, 21, 2, 8, 14, 20, 26, 6, 12, 18, 24, 4, 10, 16, 22];

/** Room is given out in groups of records, and a directory entry lists the groups of one extent of a file. */
export const RECORDS_PER_GROUP = 8;
export const RECORDS_PER_EXTENT = 128;
export const DIRECTORY_GROUPS = 2;
export const GROUP_COUNT = 243;

/** The sector of a record, counted from the start of the directory. */
export function blockOfRecord(record: number): Block {
  return blockAt(SYSTEM_TRACKS + Math.floor(record / SKEW.length), SKEW[record % SKEW.length]);
}
