import { toBytes } from '../../engine/bytes.ts';
import { Attribute, type Diskette } from '../../engine/files/diskette.ts';

const LISTINGS = import.meta.glob<string>('./*.bas', { query: '?raw', import: 'default', eager: true });

/** What :F9: holds until the visitor changes it: each listing of this folder, as `SAVE ,A` would write it. */
export function examplesDiskette(): Diskette {
  return Object.entries(LISTINGS).map(([path, listing]) => ({
    name: path.slice('./'.length).toUpperCase(),
    attributes: Attribute.writeProtect,
    data: toBytes(listing.replaceAll('\n', '\r\n')),
  }));
}
