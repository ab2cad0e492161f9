/** Where code goes when the source does not say. */
import { Fault } from './faults.ts';
import { Layout, type PlacedStatement } from './layout.ts';
import type { SourceLine } from './statements.ts';

export interface Placement {
  /** The highest address that a chosen origin may lead to. */
  top: number;
  /** Where the CSEG starts, or a source with no ORG and no CSEG. */
  origin?: number;
  /** Whether to choose an origin for a source with no ORG and no CSEG too, which ASM80 would leave at 0. */
  placesBareSource?: boolean;
}

const PAGE = 0x100;
const MEMORY_END = 0x10000;

/** Lays the lines out from 0 to learn their size, and then again where they are to go. */
export function layOut(lines: readonly SourceLine[], placement: Placement): Layout {
  const trial = new Layout(lines, { absolute: 0, code: 0 });
  const filled = trial.placed.filter(({ size }) => size > 0);
  const cseg = trial.placed.find(({ statement }) => statement.type === 'CSEG');
  const isBare = !cseg && !trial.placed.some(({ statement }) => statement.type === 'ORG');
  const movesAll = isBare && (placement.origin !== undefined || placement.placesBareSource === true);
  const first = movesAll ? filled.at(0) : cseg;
  if (!first) return trial;

  const moves = ({ here }: PlacedStatement): boolean => movesAll || here.kind === 'address';
  const length = filled.filter(moves).reduce((most, { here, size }) => Math.max(most, here.number + size), 0);
  const alignment = first.statement.type === 'CSEG' ? first.statement.alignment : undefined;
  const origin =
    placement.origin === undefined
      ? highestRoom(
          length,
          placement.top,
          filled.filter((each) => !moves(each)),
        )
      : aligned(placement.origin, length, alignment);
  const problem = whyNot(origin, length, alignment);
  if (!problem) return new Layout(lines, { absolute: movesAll ? origin : 0, code: origin });
  trial.faults.add(first.line, new Fault(lines[first.line - 1].operation ?? { from: 0, to: 0 }, problem));
  return trial;
}

/** The start of a page, as there HIGH of an address gives what Intel's LOCATE gives. Negative if there is no room. */
function highestRoom(length: number, top: number, fixed: readonly PlacedStatement[]): number {
  let origin = Math.floor((top + 1 - Math.max(length, 1)) / PAGE) * PAGE;
  const isInTheWay = ({ here, size }: PlacedStatement): boolean =>
    here.number < origin + length && origin < here.number + size;
  while (origin >= 0 && fixed.some(isInTheWay)) origin -= PAGE;
  return origin;
}

function aligned(origin: number, length: number, alignment?: string): number {
  const needsNewPage = alignment === 'PAGE' || (alignment === 'INPAGE' && (origin % PAGE) + length > PAGE);
  return needsNewPage ? Math.ceil(origin / PAGE) * PAGE : origin;
}

function whyNot(origin: number, length: number, alignment?: string): string | undefined {
  if (alignment === 'INPAGE' && length > PAGE) return `The CSEG has ${length} bytes, and INPAGE allows ${PAGE}.`;
  if (origin < 0) return `There is no room for ${length} bytes below the top of memory.`;
  return origin + length > MEMORY_END
    ? `There is no room for ${length} bytes from the origin that was given.`
    : undefined;
}
