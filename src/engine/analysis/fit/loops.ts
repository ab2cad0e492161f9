import type { ControlRules } from '../../runtime/rules.ts';
import type { Survey } from './survey.ts';

const LOOP_WORD = /(^|THEN|ELSE) *(?:FOR *([A-Z][\w.]*[%!]?) *=.*?TO|NEXT *((?:(?!ELSE)[\w.%!, ])*)(?=ELSE|$))/g;

interface Loop {
  variable: string;
  line: number;
  /** How many loops the search for its NEXT would count as open once it is. */
  depth: number;
}

/** The lines with a FOR that finds no NEXT of its own, or a NEXT that no FOR finds, if loops are paired by their text. */
export function unpairedLines({ statements, code }: Survey, { pairsLoops, scanSeesBranches }: ControlRules): number[] {
  if (!pairsLoops || !code.includes('FOR')) return [];
  const lines: number[] = [];
  const open: Loop[] = [];
  let depth = 0;
  for (const { line, text } of statements) {
    if (!/FOR|NEXT/i.test(text)) continue;
    for (const [, branch, opened, list] of text.toUpperCase().matchAll(LOOP_WORD)) {
      const isSeen = scanSeesBranches || !branch;
      if (opened) open.push({ variable: opened, line, depth: isSeen ? ++depth : depth });
      else if (!isSeen) lines.push(line);
      else {
        for (const named of list.split(',').map((name) => name.trim())) {
          const closed = open.splice(open.findLastIndex((loop) => loop.depth < depth) + 1);
          depth--;
          if (closed.length === 0 || closed.some(({ variable }) => named && !isSame(named, variable))) lines.push(line);
        }
      }
    }
  }
  return [...lines, ...open.map(({ line }) => line)];
}

/** Whether a name has its type mark depends on DEFINT, and how much of it counts on the dialect. */
function isSame(a: string, b: string): boolean {
  return a.replace(/[%!]/, '').slice(0, 2) === b.replace(/[%!]/, '').slice(0, 2);
}
