/** The sources that were assembled during this visit, for their labels. */
import type { Assembly } from '../../engine/assembler/assemble.ts';

export interface Source {
  /** The same for every assembly of one file. */
  id: number;
  assembly: Assembly;
}

const MOST_SOURCES = 20;

/** Newest first. */
let sources: Source[] = [];

export function rememberSource(source: Source): void {
  sources = [source, ...sources].slice(0, MOST_SOURCES);
}

/** For each file, the assembly that memory is most like. Code may change its own data, so half of it is enough. */
export function sourcesIn(memory: Uint8Array): Source[] {
  return sources
    .map((source) => ({ source, likeness: likeness(source.assembly, memory) }))
    .filter(({ likeness }) => likeness > 0.5)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ source }) => source)
    .filter(({ id }, i, all) => all.findIndex((other) => other.id === id) === i);
}

function likeness({ segments }: Assembly, memory: Uint8Array): number {
  const matches = segments.flatMap(({ address, bytes }) =>
    Array.from(bytes, (byte, i) => memory[address + i] === byte),
  );
  return matches.filter(Boolean).length / matches.length;
}
