/** An assembler for the language of Intel's ASM80, without macros. See docs/reference/assembler.md. */
import { toBytes } from '../bytes.ts';
import { Evaluator } from './evaluator.ts';
import type { AssemblyError } from './faults.ts';
import type { Layout, PlacedStatement } from './layout.ts';
import { layOut, type Placement } from './origins.ts';
import { parseLine, type SourceLine } from './statements.ts';
import type { Label, Symbols } from './symbols.ts';

export const MOST_SOURCE_CHARACTERS = 1 << 20;

export interface Segment {
  address: number;
  bytes: Uint8Array;
}

export interface LineAddress {
  line: number;
  address: number;
  length: number;
}

/** If there are errors, there are no segments. The rest is then what could be made out. */
export interface Assembly {
  errors: AssemblyError[];
  /** In order of address. Where an ORG goes back over bytes, the later ones stand. */
  segments: Segment[];
  labels: Label[];
  /** Each line that gives bytes, in the source's order. */
  lines: LineAddress[];
  /** The operand of END. */
  start?: number;
  /** What to call: `start`, or else the first instruction. */
  entry?: number;
  /** The lowest address that is filled, or kept free by DS. */
  lowest?: number;
}

/** Any text gives bytes or errors. */
export function assemble(source: string, placement: Placement): Assembly {
  if (source.length > MOST_SOURCE_CHARACTERS) {
    const message = `The source is over ${MOST_SOURCE_CHARACTERS >> 20} MB, the most that can be assembled.`;
    return { errors: [{ line: 1, column: 1, length: 0, message }], segments: [], labels: [], lines: [] };
  }
  return generate(layOut(linesUpToEnd(source), placement));
}

function linesUpToEnd(source: string): SourceLine[] {
  const lines: SourceLine[] = [];
  for (const text of source.replace(/^\ufeff/, '').split(/\r\n?|\n/)) {
    const line = parseLine(text, lines.length + 1);
    lines.push(line);
    if (line.operation?.key === 'END') break;
  }
  return lines;
}

/** The second pass. */
function generate({ placed, symbols, faults }: Layout): Assembly {
  const memory = new Map<number, number>();
  const lines: LineAddress[] = [];
  let start: number | undefined;
  for (const each of placed) {
    const { line, statement, here } = each;
    const bytes = faults.attempt(line, () => bytesOf(each, symbols)) ?? [];
    bytes.forEach((byte, i) => memory.set((here.number + i) & 0xffff, byte));
    if (bytes.length > 0) lines.push({ line, address: here.number, length: bytes.length });
    const operand = statement.type === 'END' ? statement.operand : undefined;
    if (operand) start = faults.attempt(line, () => new Evaluator(symbols, here, 'END').numeric(operand).number);
  }
  // A name may be made public before it has a value.
  for (const { line, statement } of placed) {
    if (statement.type === 'PUBLIC') faults.attempt(line, () => statement.names.map((name) => symbols.valueOf(name)));
  }
  const { errors } = faults;
  const segments = errors.length > 0 ? [] : segmentsOf(memory);
  const entry = start ?? placed.find(({ statement }) => statement.type === 'instruction')?.here.number;
  const used = [
    ...placed.filter(({ size }) => size > 0).map(({ here }) => here.number),
    ...segments.map(({ address }) => address),
  ];
  const lowest = used.length > 0 ? used.reduce((least, address) => Math.min(least, address)) : undefined;
  return { errors, segments, labels: symbols.labels, lines, start, entry, lowest };
}

function bytesOf({ statement, here }: PlacedStatement, symbols: Symbols): number[] {
  const evaluator = new Evaluator(symbols, here, statement.type);
  switch (statement.type) {
    case 'instruction':
      return evaluator.instruction(statement);
    case 'DB':
      return statement.items.flatMap((item) =>
        item.type === 'string' ? [...toBytes(item.text)] : evaluator.byte(item),
      );
    case 'DW':
      return statement.items.flatMap((item) => evaluator.word(item));
    case 'EQU':
    case 'SET':
      symbols.assign(statement.name, evaluator.definition(statement.operand));
      return [];
    default:
      return [];
  }
}

function segmentsOf(memory: ReadonlyMap<number, number>): Segment[] {
  const runs: { address: number; bytes: number[] }[] = [];
  for (const [address, byte] of [...memory].sort(([a], [b]) => a - b)) {
    if (!memory.has(address - 1)) runs.push({ address, bytes: [] });
    runs[runs.length - 1].bytes.push(byte);
  }
  return runs.map(({ address, bytes }) => ({ address, bytes: Uint8Array.from(bytes) }));
}
