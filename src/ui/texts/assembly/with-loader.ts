import { numberOf, splitLines } from '../../../engine/analysis/syntax/line.ts';
import { type Renumbered, renumberText } from '../../../engine/analysis/syntax/renumber.ts';
import type { Assembly } from '../../../engine/assembler/assemble.ts';
import { dataLines, type LoaderOptions } from '../../../engine/assembler/data-lines.ts';
import type { Syntax } from '../../../engine/program/syntax.ts';

export interface WithLoader extends Renumbered {
  replacesOld: boolean;
  /** Whether the program READs, and also does something that takes READ back to the first DATA. */
  rereadsCode: boolean;
}

const STEP = 10;
const LOADER_HEAD = /^\d+ REM 8080 code at \w+$/;
/** Each kind of line that follows the head, and each only where a loader has it. */
const LOADER_BODY =
  /^(?:\d+ (?:CLEAR \d*,[-&\w]+|REM Start BASIC with .*)\n)?(?:\d+ FOR A!=.*:READ B%:POKE A!,B%:NEXT A!\n(?:\d+ DATA [\d,]+\n)+)+/;
const LOADER_FOOT = /^\d+ DEF USR=[-&\w]+$/;

/**
 * The program's text with a loader at its start, where the first READ finds the code. That takes the place of an
 * earlier loader. The program is renumbered only if there is no room. Gives the reason instead if that cannot be done.
 */
export function withLoader(
  syntax: Syntax,
  program: string,
  code: Assembly,
  options: LoaderOptions,
): WithLoader | string {
  const all = program.trim() ? splitLines(program) : [];
  const rest = withoutLoader(all);
  const count = dataLines(code, options).length;
  const first = rest.reduce((least, line) => Math.min(least, numberOf(line) ?? least), Infinity);
  const step = [STEP, 1].find((each) => count * each < first);
  const moved = step
    ? { text: rest.join('\n'), numbers: new Map<number, number>() }
    : renumberText(syntax, rest, Math.ceil((count + 1) / 100) * 100);
  if (typeof moved === 'string') return moved;
  const loader = dataLines(code, { ...options, firstLine: step ?? 1, step: step ?? 1 });
  const text = [...loader, ...(moved.text ? [moved.text] : [])].join('\n');
  const rereadsCode = /READ/i.test(moved.text) && /CLEAR|RESTORE(?! *\d)/i.test(moved.text);
  return { text, numbers: moved.numbers, rereadsCode, replacesOld: rest.length < all.length };
}

function withoutLoader(lines: readonly string[]): readonly string[] {
  const head = lines.findIndex((line) => LOADER_HEAD.test(line));
  const body = head < 0 ? undefined : LOADER_BODY.exec(`${lines.slice(head + 1).join('\n')}\n`)?.[0];
  if (!body) return lines;
  const foot = head + body.split('\n').length;
  return lines.toSpliced(head, foot - head + Number(LOADER_FOOT.test(lines[foot] ?? '')));
}
