import { toHex } from '../bytes.ts';
import { ADDRESS_SPACE, type MemoryMap } from './layout.ts';

/** Read-only memory plugged into the machine. */
export interface Prom {
  address: number;
  bytes: Uint8Array;
}

/** A PROM above the program's start must leave BASIC at least this much. */
const LEAST_WORKSPACE = 0x400;
const hex = (address: number): string => `${toHex(address)}H`;

/** Why a PROM or a loaded segment cannot lie where it asks to, if it cannot. */
export function promConflict(map: MemoryMap, { address, bytes }: Prom): string | undefined {
  const end = address + bytes.length;
  if (!(address >= 0 && end <= ADDRESS_SPACE)) return 'It does not fit in the 64K.';
  const needed = [
    [map.directLine, map.lineBufferEnd],
    [map.files.first - map.files.header, map.textStart + LEAST_WORKSPACE],
  ];
  const clash = needed.find(([from, to]) => address < to && end > from);
  return (
    clash &&
    `BASIC needs the memory from ${hex(clash[0])} to ${hex(clash[1] - 1)}, so a routine or a PROM cannot lie there.`
  );
}

export function isInProm(proms: readonly Prom[], at: number): boolean {
  return proms.some(({ address, bytes }) => at >= address && at < address + bytes.length);
}

/** BASIC's workspace stops short of any PROM in it. */
export function topBelowProms({ textStart }: MemoryMap, proms: readonly Prom[], top: number): number {
  return Math.min(top, ...proms.filter(({ address }) => address > textStart).map(({ address }) => address - 1));
}
