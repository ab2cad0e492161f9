import { toText } from '../../engine/bytes.ts';

export const ISIS_HARD_DISK_SIZE = 3_686_400;
const SAMPLE_SIZE = 0x10000;
const CPM_ENTRY_SIZE = 32;

const SIGNATURES: [RegExp, string][] = [
  [/^(?:TD|td)\0/, 'a Teledisk image'],
  [/^HXCPICFE/, 'an HFE image of raw tracks'],
  [/^(?:MV - CPC|EXTENDED CPC)/, 'an Amstrad CPC diskette'],
  [/^DOS[\0-\x07]/, 'an Amiga diskette'],
  [/^(?:\xeb.\x90|\xe9..).{8}\0[\x01\x02\x04]/s, 'an MS-DOS (FAT) diskette'],
  [/ISIS\0\0FRE/, 'an ISIS-PDS diskette'],
  [/^(?:.{128})*?\0\0[\x06\x0a]\0\0\0[\x01-\x07][A-Z]/s, 'a UCSD p-System diskette'],
  [/DECRT11A/, 'a DEC RT-11 diskette'],
  [/^.{768}VOL1/s, 'an iRMX 86 or ISIS-IV diskette'],
  [/^.{768}\xe5\xd6\xd3\xf1/s, 'an IBM 3740 data diskette'],
];
const SIZES = new Map([
  [143_360, 'an Apple II diskette'],
  [174_848, 'a Commodore 1541 diskette'],
  [175_531, 'a Commodore 1541 diskette'],
  [ISIS_HARD_DISK_SIZE, 'an ISIS-II hard-disk image'],
]);
const CPM_SIZES = new Map([
  [92_160, 'a 5.25-inch single-density CP/M diskette'],
  [102_400, 'a 5.25-inch single-density CP/M diskette'],
  [204_800, 'a 5.25-inch double-density CP/M diskette'],
  [409_600, 'a 5.25-inch double-sided CP/M diskette'],
  [512_512, 'an 8-inch double-density or double-sided CP/M diskette'],
  [4_177_920, 'a CP/M hard-disk image'],
]);

/** What an image is, if it is of a system that we can name. `geometry` is what its container says of its tracks. */
export function otherSystem(image: Uint8Array, geometry?: string): string | undefined {
  const sample = toText(image.subarray(0, SAMPLE_SIZE));
  const signed = SIGNATURES.find(([signature]) => signature.test(sample))?.[1] ?? SIZES.get(image.length);
  if (signed || cpmDirectoryStart(image) === undefined) return signed;
  const named = geometry ? undefined : CPM_SIZES.get(image.length);
  return named ?? `a CP/M diskette of another geometry (${geometry ?? `${image.length} bytes`})`;
}

/** Looks for a sector of four entries, each a user number, an 8.3 name and an extent, or else unused. */
export function cpmDirectoryStart(image: Uint8Array): number | undefined {
  const sample = toText(image.subarray(0, SAMPLE_SIZE));
  const isInUse = (entry: string): boolean => /^[\0-\x0f][A-Z\d$][ -Z\xa0-\xda]{10}[\0-\x1f]/.test(entry);
  for (let at = 0; at < sample.length; at += 4 * CPM_ENTRY_SIZE) {
    const entries = [0, 1, 2, 3].map((i) => sample.slice(at + i * CPM_ENTRY_SIZE, at + (i + 1) * CPM_ENTRY_SIZE));
    if (entries.some(isInUse) && entries.every((entry) => isInUse(entry) || entry.startsWith('\xe5'))) return at;
  }
  return undefined;
}
