/**
 * The editor's text and the program in memory are compared line by line with a `base`: the listing they last shared.
 * Whatever differs from it on one side is a change for the other.
 */
import { numberOf, type ReadLine, readLine, splitLines } from '../../engine/analysis/syntax/line.ts';
import type { LineEdit } from '../../engine/worker/edit-lines.ts';
import { currentSyntax } from '../machine/model.ts';

export type Lines = ReadonlyMap<number, string>;

export interface PendingEdit extends LineEdit {
  /** The line as LIST will show it. */
  listed?: string;
}

interface Entry extends ReadLine {
  index: number;
}

/** The line that counts for each number: the last, as at the console. */
function entries(lines: readonly string[], base: Lines): Map<number, Entry> {
  const found = new Map<number, Entry>();
  lines.forEach((line, index) => {
    // An untouched line stands as it is, even one that only a POKE could have made.
    const stored = parseInt(line, 10);
    const read =
      line === base.get(stored) ? { number: stored, body: line, listed: line } : readLine(currentSyntax(), line);
    if (read.number !== undefined && read.body) found.set(read.number, { ...read, index });
  });
  return found;
}

/** What would make a program that lists as `base` say what the text says. A line that cannot be stored changes nothing. */
export function pendingEdits(text: string, base: Lines): PendingEdit[] {
  const mine = entries(splitLines(text), base);
  const deleted = [...base.keys()].filter((number) => !mine.has(number)).map((number) => ({ number }));
  const changed = [...mine]
    .filter(([number, { listed }]) => listed !== undefined && listed !== base.get(number))
    .map(([number, { body, listed }]) => ({ number, text: body, listed }));
  return [...deleted, ...changed];
}

export function withEdits(base: Lines, edits: readonly PendingEdit[]): Lines {
  const lines = new Map(base);
  for (const { number, listed } of edits) {
    if (listed === undefined) lines.delete(number);
    else lines.set(number, listed);
  }
  return lines;
}

export function toListing(lines: Lines): string {
  const sorted = [...lines].sort(([a], [b]) => a - b);
  return sorted.map(([, line]) => line).join('\n');
}

/**
 * Brings into the text what changed in memory between `base` and `next`. Where both changed one line, both stay:
 * the editor's above, and below it the console's, which counts.
 */
export function mergeListing(text: string, base: Lines, next: Lines): string {
  const lines = splitLines(text);
  const mine = entries(lines, base);
  const slots = lines.map((line) => [line]);
  const added: [number, string][] = [];

  for (const number of new Set([...base.keys(), ...next.keys()])) {
    const theirs = next.get(number);
    const entry = mine.get(number);
    if (theirs === base.get(number)) continue;
    if (!entry) {
      if (theirs !== undefined) added.push([number, theirs]);
    } else if (entry.listed === undefined || entry.listed !== theirs) {
      const untouched = entry.listed !== undefined && entry.listed === base.get(number);
      if (untouched) slots[entry.index] = [];
      if (theirs !== undefined) slots[entry.index].push(theirs);
    }
  }
  const merged = insertInOrder(slots.flat(), added);
  if (merged.join('\n') === text) return text;
  // A number that was offered and never used would otherwise outlive its program.
  const kept = merged.filter((line) => !/^\d+\s*$/.test(line) || line === next.get(parseInt(line, 10))).join('\n');
  return kept.trim() ? kept : '';
}

/** Puts each new line after the last line with a lower number. */
function insertInOrder(lines: readonly string[], added: [number, string][]): string[] {
  const waiting = added.toSorted(([a], [b]) => a - b);
  const reversed: string[] = [];
  for (const line of lines.toReversed()) {
    const number = numberOf(line) ?? Infinity;
    while (waiting.length > 0 && waiting[waiting.length - 1][0] > number) reversed.push(waiting.pop()![1]);
    reversed.push(line);
  }
  return [...waiting.map(([, line]) => line), ...reversed.reverse()];
}
