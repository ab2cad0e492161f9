import {
  chmodSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { join } from 'node:path';
import { sameBytes } from '../../engine/bytes.ts';
import { ErrorCode, fail } from '../../engine/errors.ts';
import {
  Attribute,
  blocksFor,
  type Diskette,
  type DiskFile,
  filesOf,
  findFile,
  freeBlocks,
  MOST_FILES,
  withFile,
} from '../../engine/files/diskette.ts';
import { isShortName, shortened } from '../../engine/files/names.ts';
import { hostNameOf, ownName, storedName } from '../../storage/listing/names.ts';
import { renamePatiently, writeAtomically } from '../host-files.ts';
import { isSystemError, report } from '../report.ts';
import type { Drive } from './drive.ts';
import { isReadOnly, modeWith, stampOf } from './stats.ts';

/** The host file behind a file on the diskette, as it last was. */
interface Origin {
  hostName: string;
  stats: Stats;
}

/** A folder's plain files as a diskette. Links, sub-folders and dot files are neither shown nor touched. */
export class FolderDrive implements Drive {
  private diskette: Diskette = [];
  private readonly origins = new Map<string, Origin>();
  /** The host names, in upper case, of all in the folder that is not on the diskette, and must not be overwritten. */
  private unmounted = new Set<string>();
  private hasReportedSkips = false;

  constructor(private readonly folder: string) {}

  /** Follows what other programs have done to the folder. A file that they have left alone keeps its slot and attributes. */
  read(): Diskette {
    this.diskette = this.diskette.map((file) => file && this.unlessChanged(file));
    const known = new Set([...this.origins.values()].map(({ hostName }) => hostName));
    const others = readdirSync(this.folder, { withFileTypes: true }).filter(
      ({ name }) => !known.has(name) && !name.startsWith('.'),
    );
    const candidates = others.filter((entry) => entry.isFile()).map(({ name }) => name);
    const claimed = new Set(candidates.map(ownName));
    const skipped = candidates.sort(byClaimToName).filter((hostName) => !this.mount(hostName, claimed));
    const unmounted = [...skipped, ...others.filter((entry) => !entry.isFile()).map(({ name }) => name)];
    this.unmounted = new Set(unmounted.map((name) => name.toUpperCase()));
    if (skipped.length > 0 && !this.hasReportedSkips) {
      const more = skipped.length > 1 ? ` and ${skipped.length - 1} more` : '';
      report(`${this.folder}: left out ${skipped[0]}${more}: unreadable, or too much for one diskette.`);
      this.hasReportedSkips = true;
    }
    return this.diskette;
  }

  write(diskette: Diskette): void {
    const before = this.diskette;
    const clash = filesOf(diskette).find(({ name }) => !this.origins.has(name) && this.isOccupied(name));
    if (clash)
      fail(
        ErrorCode.BadFileMode,
        `${this.folder} has a ${clash.name} that is a link, a folder, or not on the diskette by that name.`,
      );
    diskette.forEach((file, slot) => {
      const old = before[slot];
      if (!file || file === old) return;
      const isRenamed = old && old.data === file.data && !findFile(diskette, old.name) && !this.origins.has(file.name);
      if (isRenamed) this.rename(old.name, file.name);
      this.store(file, isRenamed ? old : findFile(before, file.name));
    });
    for (const [name, { hostName }] of this.origins) {
      if (findFile(diskette, name)) continue;
      rmSync(this.pathOf(hostName), { force: true });
      this.origins.delete(name);
    }
    this.diskette = diskette;
  }

  private pathOf(hostName: string): string {
    return join(this.folder, hostName);
  }

  /** Many hosts take two names that differ only in case for one. */
  private isOccupied(name: string): boolean {
    const wanted = hostNameOf(name).toUpperCase();
    return (
      this.unmounted.has(wanted) || [...this.origins.values()].some(({ hostName }) => hostName.toUpperCase() === wanted)
    );
  }

  private unlessChanged(file: DiskFile): DiskFile | null {
    const origin = this.origins.get(file.name);
    const now = origin && lstatSync(this.pathOf(origin.hostName), { throwIfNoEntry: false });
    if (origin && now && stampOf(now) === stampOf(origin.stats)) return file;
    this.origins.delete(file.name);
    return null;
  }

  /** False if the file does not fit or cannot be read. `claimed` are the names that files have as their own. */
  private mount(hostName: string, claimed: ReadonlySet<string | undefined>): boolean {
    if (this.origins.size === MOST_FILES) return false;
    try {
      const stats = lstatSync(this.pathOf(hostName));
      if (!stats.isFile() || blocksFor(stats.size) > freeBlocks(this.diskette)) return false;
      const name = storedName(
        hostName,
        (taken) => this.origins.has(taken) || (claimed.has(taken) && taken !== ownName(hostName)),
      );
      const isOwnName = name === ownName(hostName);
      const shortName = shortened(isOwnName ? name : hostName, (taken) =>
        filesOf(this.diskette).some((file) => (file.shortName ?? file.name) === taken),
      );
      // A program that writes REPORT.TXT must not destroy report-final.txt.
      const attributes = isReadOnly(stats) || !isOwnName ? Attribute.writeProtect : 0;
      const data = readUnlinked(this.pathOf(hostName));
      this.diskette = withFile(this.diskette, { name, shortName, isGuarded: !isShortName(name), attributes, data });
      this.origins.set(name, { hostName, stats });
      return true;
    } catch (error) {
      if (isSystemError(error)) return false;
      throw error;
    }
  }

  private rename(from: string, to: string): void {
    renamePatiently(this.pathOf(this.origins.get(from)?.hostName ?? hostNameOf(from)), this.pathOf(hostNameOf(to)));
    this.origins.delete(from);
    this.remember(to, hostNameOf(to));
  }

  /** Write-protection is the one attribute that a host file can hold. */
  private store({ name, data, attributes }: DiskFile, old: DiskFile | undefined): void {
    const origin = this.origins.get(name);
    const hostName = origin?.hostName ?? hostNameOf(name);
    const path = this.pathOf(hostName);
    if (!old || (old.data !== data && !sameBytes(old.data, data))) writeAtomically(path, data, origin?.stats.mode);
    if ((attributes ^ (old?.attributes ?? 0)) & Attribute.writeProtect) {
      chmodSync(path, modeWith(lstatSync(path), (attributes & Attribute.writeProtect) !== 0));
    }
    this.remember(name, hostName);
  }

  private remember(name: string, hostName: string): void {
    this.origins.set(name, { hostName, stats: lstatSync(this.pathOf(hostName)) });
  }
}

/** Names that need no shortening come first, so that they cannot be taken by those that do. */
function byClaimToName(a: string, b: string): number {
  const rank = (name: string): number => (isShortName(ownName(name) ?? '') ? 0 : 1);
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

function readUnlinked(path: string): Uint8Array {
  const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    return new Uint8Array(readFileSync(file));
  } finally {
    closeSync(file);
  }
}
