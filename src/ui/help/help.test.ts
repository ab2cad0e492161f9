import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { INTEL_KEYWORDS } from '../../engine/dialects/intel/keywords.ts';
import { runExample } from './examples/run-example.ts';
import { referencePage } from './reference.ts';
import { foreignAdvice, searchTopics } from './search.ts';
import { TOPICS } from './topics.ts';

const KEYWORDS = INTEL_KEYWORDS.all;

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'latin1');

describe("each example prints what Intel's BASIC-80 printed for it", () => {
  const [, ...parts] = read('./examples/consoles.txt').split(/== (.+)\n/);
  const consoles = new Map(parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]]])));

  it.each(TOPICS.filter(({ syntax }) => syntax))('$name', async ({ name, example }) => {
    const console = await runExample(example);
    expect(console).toBe(consoles.get(name));
    expect(console).not.toMatch(/^(?!Break)[A-Z][a-z].* in \d+$/m);
    if (name in KEYWORDS) expect(example.join('\n')).toContain(name);
  });
});

it.each([
  ['print', 'PRINT'],
  ['tab', 'TAB('],
  ['left', 'LEFT$'],
  ['square root', 'SQR'],
  ['14', 'Out of string space'],
  ['ctrl+o', 'CONTROL-O'],
  ['^s', 'CONTROL-S'],
  ['^', '^'],
])('a search for %s finds %s first', (query, name) => expect(searchTopics(query)[0].name).toBe(name));

it('answers a search for a word of another BASIC', () => {
  expect(foreignAdvice('cls')).toContain('CHR$(27)');
  expect(foreignAdvice('ucase$')).toContain('ASC');
  expect(foreignAdvice('print')).toBeUndefined();
});

it.each(['cls', 'locate', 'color'])('names the WIDTH 0 that the escape sequence for %s needs', (word) => {
  expect(foreignAdvice(word)).toContain('WIDTH 0');
});

it('has docs/reference/keywords.md up to date: if not, run `npm run reference`', () => {
  expect(read('../../../docs/reference/keywords.md')).toBe(referencePage());
});
