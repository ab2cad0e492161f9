/** Sharing out the top of memory among PROMs, routines and BASIC. */
import { ErrorCode, fail } from '../errors.ts';
import { isInProm, type Prom, promConflict, topBelowProms } from '../memory/proms.ts';
import type { Runtime } from './runtime.ts';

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
  const conflict = segments.map((segment) => promConflict(memory.map, segment)).find(Boolean);
  if (conflict) fail(ErrorCode.IllegalFunctionCall, conflict);
  const lost = memory.top - topBelowProms(memory.map, segments, memory.top);
  if (lost === 0) return;
  if (memory.roomAbove(memory.scalarsStart) - lost <= memory.map.reserves.scalar) {
    fail(ErrorCode.OutOfMemory, 'The program and its string space reach into those addresses.');
  }
  memory.top -= lost;
  memory.boundary -= lost;
  rt.clearVariables();
  onCleared();
}

/** Sets the top of memory, and how much is set aside below it. */
export function setTop(rt: Runtime, size: number, wantedTop: number): void {
  const { memory } = rt;
  const top = topBelowProms(memory.map, rt.settings.proms, wantedTop);
  if (memory.roomAbove(memory.scalarsStart) + top - size - memory.boundary <= memory.map.reserves.clear)
    fail(ErrorCode.OutOfMemory);
  memory.top = top;
  memory.boundary = top - size;
}
