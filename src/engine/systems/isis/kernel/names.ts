/** Path names, as the system calls read them. */
import { toBytes } from '../../../bytes.ts';
import type { DiskPath, Path } from '../../../files/path.ts';
import { refuse, Status } from './faults.ts';

/** In the order of ISIS-II's device numbers. */
const LABELS = 'F0 F1 F2 F3 F4 F5 TI TO VI VO I1 O1 TR HR R1 R2 TP HP P1 P2 LP L1 BB CI CO F6 F7 F8 F9'.split(' ');
const INPUTS = 'TI VI I1 TR HR R1 R2 CI'.split(' ');
const UNKNOWN_DEVICE = 0xfb;
export const DeviceKind = { input: 0, output: 1, both: 2, disk: 3 } as const;
const DriveKind = { doubleDensity: 1, none: 0xff } as const;

interface Reading {
  status: number;
  /** Left out if it names no device. */
  label?: string;
  stem: string;
  extension: string;
}

export function kindOf(label: string): number {
  if (/^F\d$/.test(label)) return DeviceKind.disk;
  return label === 'BB' ? DeviceKind.both : INPUTS.includes(label) ? DeviceKind.input : DeviceKind.output;
}

/** Blanks may come before a name, and any character that it cannot hold ends it. */
function read(text: string): Reading {
  const word = text.replace(/^ +/, '').replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const [prefix, label] = word.startsWith(':') ? (/^:(..):/s.exec(word) ?? []) : ['', 'F0'];
  if (prefix === undefined || label === undefined) return { status: Status.badName, stem: '', extension: '' };
  if (!LABELS.includes(label)) return { status: Status.unknownDevice, stem: '', extension: '' };
  const [, stem, dot, extension = '', excess] = /^([A-Z\d]{0,6})(?:(\.)([A-Z\d]{0,3}))?([A-Z\d.:])?/.exec(
    word.slice(prefix.length),
  )!;
  let status = 0;
  if (excess) status = Status.badName;
  if (dot && !extension) status = Status.noExtension;
  if (!stem && kindOf(label) === DeviceKind.disk) status = Status.noName;
  return { status, label, stem, extension };
}

export function pathIn(text: string): Path {
  const { status, label = '', stem, extension } = read(text);
  if (status) refuse(status);
  if (kindOf(label) !== DeviceKind.disk) return { device: label };
  return { drive: Number(label[1]), name: extension ? `${stem}.${extension}` : stem };
}

export function requireDisk(path: Path): DiskPath {
  return 'device' in path ? refuse(Status.notDiskFile) : path;
}

/** What SPATH gives: twelve bytes, even for a faulty name. */
export function describePath(text: string): { status: number; bytes: Uint8Array } {
  const { status, label, stem, extension } = read(text);
  const name = toBytes(stem.padEnd(6, '\0') + extension.padEnd(3, '\0'));
  if (!label) return { status, bytes: Uint8Array.of(UNKNOWN_DEVICE, ...name, 0, 0) };
  const kind = kindOf(label);
  const drive = kind === DeviceKind.disk ? DriveKind.doubleDensity : DriveKind.none;
  return { status, bytes: Uint8Array.of(LABELS.indexOf(label), ...name, kind, drive) };
}
