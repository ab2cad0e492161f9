/**
 * Compiling a long program for three machines is slow, and most of it reads alike on all. So each statement is boiled
 * down to its shape, in which plain names, numbers and arithmetic are one letter, and each shape is compiled once.
 */
import type { Model } from '../../execution/model.ts';
import type { Keywords } from '../../program/keywords.ts';
import { checkListing } from '../check.ts';
import { isMisreading } from '../checks/parser-faults.ts';
import { keywordsIn } from '../syntax/crunched.ts';
import type { Statement, Survey } from './survey.ts';

/** Each shape, with the statements that have it. */
export type Shapes = ReadonlyMap<string, readonly Statement[]>;

/** Few enough to be quick, and to fit any machine's memory. The rarest are left out. */
const MOST_SHAPE_CHARACTERS = 12_000;
/** Statements with letters that are no names, such as AS and BASE. */
const HAS_OWN_LETTERS = /SAVE|RUN|LOAD|OPTION|FIELD|NAME|CHAIN|\bGO |DEF(?:INT|SNG|DBL)/i;
const WORD_OR_NUMBER = /&?[A-Z][A-Z\d.]*|\d[\dA-F]*[HQ]\b|[\d.]+(?:[DE][-+]?\d+)?/gi;
/** Each is applied until it finds no more. Z is any numeric variable, 1 any number, and Z$ any string variable. */
const SIMPLIFICATIONS: readonly [RegExp, string][] = [
  [/\b(Z\$?)\((?:[Z1],)*[Z1]\)/g, '$1'],
  [/(?<=[-+*/^<>=,;(])(?:(?:INT|ABS|SGN|SQR|SIN|COS|ATN|EXP|LOG|RND)?\([Z1]\))(?![\w$])/g, '1'],
  [/(?<![\w$])[Z1][-+*/^][Z1](?![\w$(])/g, '1'],
  [/(?<=[-+*/^<>=(])-?[Z1](?![\w$(])/g, '1'],
  [/(?:CHR|STR|SPACE)\$\(1\)|(?:MID|LEFT|RIGHT)\$\(Z\$(?:,[Z1])+\)(?!=)|(?:Z\$|"")\+(?:Z\$|"")(?!\()/g, '""'],
  [/;(?:[Z1]|Z\$|""|TAB\(1\))(?=[;:]|$)/gm, ';'],
  [/(?<=;);|(?<=\b[Z1],)[Z1],(?=[Z1],[Z1],)/g, ''],
  [/&H[\dA-F]{1,4}\b/g, '&H1'],
  [/<>|<=|>=|[<>]/g, '='],
];

export function shapesOf({ statements }: Survey, vocabularies: readonly Keywords[]): Shapes {
  const plain = new Map<string, boolean>();
  const isPlain = (word: string): boolean => {
    const hides = (keywords: Keywords): boolean =>
      word.length > 1 &&
      ['$', '('].some((mark) => keywordsIn(keywords, word + mark, { from: 0, to: word.length + 1 }).length > 0);
    if (!plain.has(word)) plain.set(word, !/[.&]/.test(word) && !vocabularies.some(hides));
    return plain.get(word) === true;
  };
  const letterFor = (word: string): string => {
    if (/^[\d.]+$/.test(word)) return '1';
    return /^[A-Z]/i.test(word) && isPlain(word) ? 'Z' : word.replace(/(?<=[A-Z]{2})\d+/gi, '1');
  };

  // With the types left out of the names, DEFSTR has nothing to act on.
  const judged = statements.filter(({ text }) => !/DEFSTR/i.test(text));
  let text = judged.map(({ text }) => (HAS_OWN_LETTERS.test(text) ? '' : text)).join('\n');
  text = text
    .replace(WORD_OR_NUMBER, letterFor)
    .replace(/(?<=\bZ)[%!]/g, ' ')
    .replace(/ *([-+*/^<>=,;()]) */g, '$1')
    .replace(/\)(?=\w)/g, ') ')
    // The branches of an IF are shapes of their own.
    .replace(/ +(THEN|ELSE) +(?=[A-Z])/g, (_, word) => (word === 'THEN' ? ' THEN 1:' : ':'))
    .replace(/ +ELSE 1$| +$/gm, '');
  for (let before = ''; before !== text;) {
    before = text;
    for (const [pattern, simpler] of SIMPLIFICATIONS) text = text.replace(pattern, simpler);
  }

  const shapes = new Map<string, Statement[]>();
  for (const [i, simplified] of text.split('\n').slice(0, judged.length).entries()) {
    for (const shape of (simplified || judged[i].text).split(':'))
      if (!shapes.get(shape)?.push(judged[i])) shapes.set(shape, [judged[i]]);
  }
  let characters = 0;
  const commonest = [...shapes].sort(([, a], [, b]) => b.length - a.length);
  return new Map(commonest.filter(([shape]) => (characters += shape.length + 5) <= MOST_SHAPE_CHARACTERS));
}

/** The statements that a machine's own compiler cannot read, in the order of their lines. */
export function misreadStatements(model: Model, shapes: Shapes): Statement[] {
  const groups = [...shapes.values()];
  const faults = checkListing(
    model,
    [...shapes.keys()].map((shape, i) => `${i} :${shape}`),
  );
  const indexes = new Set(faults.filter(isMisreading).map(({ index }) => index));
  return [...new Set([...indexes].flatMap((index) => groups[index]))].sort((a, b) => a.line - b.line);
}
