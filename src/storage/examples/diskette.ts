import { sameBytes, toBytes } from '../../engine/bytes.ts';
import { Attribute, type Diskette, type DiskFile, findFile } from '../../engine/files/diskette.ts';
import type { BasicName } from '../../engine/host.ts';

const LISTINGS = import.meta.glob<string>('./*.{asm,bas}', { query: '?raw', import: 'default', eager: true });

const FOR_MBASIC_5 = ['MONTHS.BAS', 'SNAKE.BAS', 'TALLY.BAS'];

/** What :F9: holds until the visitor changes it: each listing and source of this folder, with CR LF line ends. */
export function examplesDiskette(): Diskette {
  return Object.entries(LISTINGS).map(([path, listing]) => ({
    name: path.slice('./'.length).toUpperCase(),
    attributes: Attribute.writeProtect,
    data: toBytes(listing.replaceAll('\n', '\r\n')),
  }));
}

/** The BASIC that a file was written for, if it is one of the examples. */
export function basicOfExample({ name, data }: Pick<DiskFile, 'name' | 'data'>): BasicName | undefined {
  const example = findFile(examplesDiskette(), name);
  if (!example || !sameBytes(example.data, data)) return undefined;
  return FOR_MBASIC_5.includes(name) ? 'mbasic5' : 'isis';
}
