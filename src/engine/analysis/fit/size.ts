/** How much memory a program will want, as far as its text tells. */
import type { MemoryMap } from '../../memory/layout.ts';
import { HEADER_SIZE } from '../../program/image.ts';
import type { Syntax } from '../../program/syntax.ts';
import { tokenise } from '../../program/tokenise.ts';
import { attempt } from '../syntax/line.ts';
import type { Survey } from './survey.ts';

const ELEMENT_SIZES: Record<string, number> = { '%': 2, $: 3, '!': 4, '#': 8 };
/** A sample of so many lines gives the size of the text to well within this part of it. */
const SAMPLED_LINES = 80;
const SAMPLING_ERROR = 0.08;

export class Size {
  /** The arrays whose bounds are numbers. */
  private readonly arrays: number;
  /** What its own CLEAR gives to strings. */
  private readonly strings: number;
  private readonly roughText: number;
  private exactText: number | undefined;

  /** The dialects store a line in nearly the same number of bytes, so any one's `syntax` will do. */
  constructor(
    private readonly survey: Survey,
    private readonly syntax: Syntax,
  ) {
    const { lines, code } = survey;
    this.arrays = arraysSize(code);
    this.strings = [...code.matchAll(/\nCLEAR *(\d+)/g)].reduce((most, [, bytes]) => Math.max(most, Number(bytes)), 0);
    const sample = lines.filter((_, i) => i % Math.ceil(lines.length / SAMPLED_LINES) === 0);
    this.roughText = (this.stored(sample) * lines.join().length) / Math.max(1, sample.join().length);
  }

  /** Tokenising every line is slow, so it is done only where the answer hangs on it. */
  exceeds(map: MemoryMap): boolean {
    const room = freeBytes(map) - this.arrays - (map.setAsideFor === 'strings' ? this.strings : 0);
    const isClose = Math.abs(room - this.roughText) < this.roughText * SAMPLING_ERROR;
    return (isClose ? (this.exactText ??= this.stored(this.survey.lines)) : this.roughText) > room;
  }

  private stored(lines: readonly string[]): number {
    return lines.reduce((sum, line) => {
      const text = line.replace(/^\s*\d* ?/, '');
      // What is in a string is stored as it is.
      const rest = text.replace(/"[^"]*"/g, '""');
      const tokens = attempt(() => tokenise(this.syntax, rest).bytes) ?? rest;
      return text ? sum + HEADER_SIZE + 1 + text.length - rest.length + tokens.length : sum;
    }, 0);
  }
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
