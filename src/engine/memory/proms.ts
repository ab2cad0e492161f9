import { ErrorCode, fail } from '../errors.ts';
import type { Prom } from '../host.ts';
import type { Runtime } from '../runtime.ts';
import { ADDRESS_SPACE, DIRECT_LINE, FILE_BUFFERS, LINE_BUFFER_END, SCALAR_RESERVE, TEXT_START } from './layout.ts';

/** A PROM above the program's start must leave BASIC at least this much. */
const LEAST_WORKSPACE = 0x400;
const NEEDED_RAM = [
  [DIRECT_LINE, LINE_BUFFER_END],
  [FILE_BUFFERS - 7, TEXT_START + LEAST_WORKSPACE],
];

const hex = (address: number): string => `${address.toString(16).toUpperCase()}H`;

/** Why a PROM or a loaded segment cannot lie where it asks to, if it cannot. */
export function promConflict({ address, bytes }: Prom): string | undefined {
  const end = address + bytes.length;
  if (!(address >= 0 && end <= ADDRESS_SPACE)) return 'It does not fit in the 64K.';
  const clash = NEEDED_RAM.find(([from, to]) => address < to && end > from);
  return (
    clash &&
    `BASIC needs the memory from ${hex(clash[0])} to ${hex(clash[1] - 1)}, so a routine or a PROM cannot lie there.`
  );
}

export function isInProm(proms: readonly Prom[], at: number): boolean {
  return proms.some(({ address, bytes }) => at >= address && at < address + bytes.length);
}

/** BASIC's workspace stops short of any PROM in it. */
export function topBelowProms(proms: readonly Prom[], top: number): number {
  return Math.min(top, ...proms.filter(({ address }) => address > TEXT_START).map(({ address }) => address - 1));
}

/** Replaces the PROMs. */
export function plugIn(rt: Runtime, proms: readonly Prom[], onCleared: () => void): void {
  const { memory, settings } = rt;
  setAside(rt, proms, onCleared);
  for (const { address, bytes } of settings.proms) memory.bytes.fill(0, address, address + bytes.length);
  for (const { address, bytes } of proms) memory.bytes.set(bytes, address);
  settings.proms = proms;
}

/** Like `plugIn`, for bytes that go into RAM. */
export function loadSegments(rt: Runtime, segments: readonly Prom[], onCleared: () => void): void {
  const isInTheWay = ({ address, bytes }: Prom): boolean =>
    bytes.some((_, i) => isInProm(rt.settings.proms, address + i));
  if (segments.some(isInTheWay)) fail(ErrorCode.IllegalFunctionCall, 'A PROM is plugged in at those addresses.');
  setAside(rt, segments, onCleared);
  for (const { address, bytes } of segments) rt.memory.bytes.set(bytes, address);
}

/** Keeps BASIC out of some memory. If it was using that, variables are cleared and `onCleared` is called. */
function setAside(rt: Runtime, segments: readonly Prom[], onCleared: () => void): void {
  const { memory } = rt;
  const conflict = segments.map(promConflict).find(Boolean);
  if (conflict) fail(ErrorCode.IllegalFunctionCall, conflict);
  const lost = memory.top - topBelowProms(segments, memory.top);
  if (lost === 0) return;
  if (memory.roomAbove(memory.scalarsStart) - lost <= SCALAR_RESERVE) {
    fail(ErrorCode.OutOfMemory, 'The program and its string space reach into those addresses.');
  }
  memory.top -= lost;
  memory.stackTop -= lost;
  rt.clearVariables();
  onCleared();
}
