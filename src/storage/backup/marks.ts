/** Short marks by which to tell whether a file, as it is now, has been in a backup. */
import { toBytes } from '../../engine/bytes.ts';
import { type Diskette, filesOf } from '../../engine/files/diskette.ts';
import { crc32 } from '../crc32.ts';

export function marksOf(diskette: Diskette, drive: number): number[] {
  return filesOf(diskette).map(({ name, data }) => crc32(toBytes(`${drive} ${name} ${crc32(data)}`)));
}
