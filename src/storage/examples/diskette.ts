import { toBytes } from '../../engine/bytes.ts';
import { Attribute, type Diskette } from '../../engine/files/diskette.ts';

const LISTINGS = import.meta.glob<string>('./*.{asm,bas}', { query: '?raw', import: 'default', eager: true });

/** What :F9: holds until the visitor changes it: each listing and source of this folder, with CR LF line ends. */
export function examplesDiskette(): Diskette {
  return Object.entries(LISTINGS).map(([path, listing]) => ({
    name: path.slice('./'.length).toUpperCase(),
    attributes: Attribute.writeProtect,
    data: toBytes(listing.replaceAll('\n', '\r\n')),
  }));
}
