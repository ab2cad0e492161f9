import { type Zippable, zipSync } from 'fflate';
import { type Diskette, filesOf } from '../../engine/files/diskette.ts';
import { hostNameOf } from '../listing/names.ts';
import { MANIFEST_NAME, writeManifest } from './manifest.ts';

/** A zip with a folder of plain files for each drive, from :F0: on. */
export function writeBackup(diskettes: readonly Diskette[]): Uint8Array {
  const entries: Zippable = { [MANIFEST_NAME]: writeManifest(diskettes) };
  diskettes.forEach((diskette, drive) => {
    for (const { name, data } of filesOf(diskette)) entries[`F${drive}/${hostNameOf(name)}`] = data;
  });
  return zipSync(entries);
}
