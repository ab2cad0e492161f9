/** The drives as ISIS-II sees them: every file under its short name. */
import { Attribute, type Diskette, type DiskFile, type Drives, findFile, withShortNames } from './diskette.ts';

/** What is written under a short name goes back to the file that has it. */
export function shortView(drives: Drives): Drives {
  return {
    read(drive) {
      const stored = drives.read(drive);
      return stored instanceof Promise ? stored.then(seenShort) : seenShort(stored);
    },
    update: (drive, change) => drives.update(drive, (stored) => changeAsSeen(withShortNames(stored), change)),
  };
}

export function seenShort(stored: Diskette): Diskette {
  return withShortNames(stored).map((file) => file && fileSeenShort(file));
}

/** A file that ISIS-II has read or written, under the name that it has on the drive. */
export function withLongName(stored: Diskette, seen: DiskFile): DiskFile {
  const long = stored.find((file) => file?.shortName === seen.name);
  return long ? { ...seen, name: long.name, shortName: long.shortName } : seen;
}

function fileSeenShort(file: DiskFile): DiskFile {
  const { shortName, isGuarded, ...rest } = file;
  if (shortName === undefined) return file;
  return { ...rest, name: shortName, attributes: file.attributes | (isGuarded ? Attribute.writeProtect : 0) };
}

function changeAsSeen(stored: Diskette, change: (diskette: Diskette) => Diskette): Diskette {
  const seen = seenShort(stored);
  return change(seen).map((file, slot) => {
    if (file === seen[slot]) return stored[slot];
    if (!file) return null;
    const restored = withLongName(stored, file);
    const long = findFile(stored, restored.name);
    if (!long?.isGuarded || !(file.attributes & Attribute.writeProtect)) return restored;
    const attributes = (file.attributes & ~Attribute.writeProtect) | (long.attributes & Attribute.writeProtect);
    return { ...restored, attributes, isGuarded: true };
  });
}
