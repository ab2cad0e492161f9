import { assemble, type Assembly, type Segment } from '../../../engine/assembler/assemble.ts';

/** Assembles a source. Code that may go anywhere goes as high as it can without covering any of `others`. */
export function placeCode(source: string, top: number, others: readonly Assembly[] = []): Assembly {
  const [text] = source.split('\x1a', 1);
  const below = (limit: number): Assembly => assemble(text, { top: limit, placesBareSource: true });
  let assembly = below(top);
  for (const other of others.toSorted((a, b) => endOf(b) - endOf(a))) {
    const [start, otherStart] = [assembly.lowest ?? Infinity, other.lowest ?? Infinity];
    if (start >= endOf(other) || otherStart >= endOf(assembly)) continue;
    const moved = below(otherStart - 1);
    if (moved.errors.length === 0) assembly = moved;
  }
  return assembly;
}

function endOf({ segments, labels }: Assembly): number {
  const ends = [
    ...segments.map(({ address, bytes }) => address + bytes.length),
    ...labels.map(({ address }) => address),
  ];
  return ends.reduce((most, end) => Math.max(most, end), 0);
}

/** An empty segment keeps BASIC below what a leading DS holds free. */
export function segmentsToLoad({ segments, lowest }: Assembly): Segment[] {
  return lowest === undefined ? segments : [{ address: lowest, bytes: new Uint8Array() }, ...segments];
}
