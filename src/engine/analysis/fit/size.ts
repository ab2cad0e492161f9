/** How much memory a program will want, as far as its text tells. */
import type { MemoryMap } from '../../memory/layout.ts';
import { HEADER_SIZE } from '../../program/image.ts';
import type { Syntax } from '../../program/syntax.ts';
import { tokenise } from '../../program/tokenise.ts';
import { attempt } from '../syntax/line.ts';
import type { Survey } from './survey.ts';

export interface Size {
  /** The stored lines. */
  text: number;
  /** The arrays whose bounds are numbers. */
  arrays: number;
  /** What its own CLEAR gives to strings. */
  strings: number;
}

const ELEMENT_SIZES: Record<string, number> = { '%': 2, $: 3, '!': 4, '#': 8 };
/** So few characters are taken as they are, without being tokenised. */
const SURELY_SMALL = 8000;

/** The dialects store a line in nearly the same number of bytes, so any one's `syntax` will do. */
export function sizeOf({ lines, code }: Survey, syntax: Syntax): Size {
  const stored = (line: string): number => {
    const text = line.replace(/^\s*\d* ?/, '');
    // What is in a string is stored as it is, and takes most of the time.
    const rest = text.replace(/"[^"]*"/g, '""');
    return HEADER_SIZE + 1 + text.length - rest.length + (attempt(() => tokenise(syntax, rest).bytes) ?? rest).length;
  };
  const characters = lines.reduce((sum, { length }) => sum + length, 0);
  const text = characters < SURELY_SMALL ? characters : lines.reduce((sum, line) => sum + (line ? stored(line) : 0), 0);
  const strings = Math.max(0, ...[...code.matchAll(/\nCLEAR *(\d+)/g)].map(([, bytes]) => Number(bytes)));
  return { text, arrays: arraysSize(code), strings };
}

function arraysSize(code: string): number {
  // Where types are declared or arrays are erased, only the least is sure.
  const unmarked = /DEF(?:INT|STR)/.test(code) ? ELEMENT_SIZES['%'] : ELEMENT_SIZES['!'];
  const extra = /OPTION BASE 1/.test(code) ? 0 : 1;
  const sizes = new Map<string, number>();
  const declarations = (code.match(/\nDIM.*/g) ?? []).map((statement) => statement.slice('\nDIM'.length)).join();
  for (const [, name, mark, bounds] of declarations.matchAll(/\b([A-Z][\w.]*)([$%!#]?) *\(([\d, ]+)\)/g)) {
    const elements = bounds.split(',').reduce((count, bound) => count * (Number(bound) + extra), 1);
    sizes.set(name + mark, elements * (ELEMENT_SIZES[mark] ?? unmarked));
  }
  const combine = code.includes('ERASE') ? Math.max : (a: number, b: number): number => a + b;
  return [...sizes.values()].reduce((a, b) => combine(a, b), 0);
}

/** What is free when a machine has signed on. */
export function freeBytes({ top, setAside, textStart }: MemoryMap): number {
  return top - setAside - textStart;
}

export function wantedBytes({ text, arrays, strings }: Size, { setAsideFor }: MemoryMap): number {
  return text + arrays + (setAsideFor === 'strings' ? strings : 0);
}
