import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ISIS } from '../../engine/machines/isis.ts';
import { MBASIC_4 } from '../../engine/machines/mbasic4.ts';
import { MBASIC_5 } from '../../engine/machines/mbasic5.ts';
import { runExample } from './examples/run-example.ts';
import { REFERENCE_PAGES, referencePage } from './reference.ts';
import { foreignAdvice, searchTopics } from './search.ts';
import { topicsOf } from './topics.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'latin1');

describe.each([
  [ISIS, 'consoles.txt'],
  [MBASIC_5, 'consoles-mbasic5.txt'],
  [MBASIC_4, 'consoles-mbasic4.txt'],
])('the help that is checked by $1', (model, file) => {
  const [, ...parts] = read(`./examples/${file}`).split(/== (.+)\n/);
  const consoles = new Map(parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]]])));
  const words = topicsOf(model).filter(({ syntax }) => syntax);

  it.each(words)('the example of $name prints what the original printed for it', async ({ name, example }) => {
    const { console, printer } = await runExample({ example, model: model.name });
    // After SYSTEM the original has CP/M's prompt, and ours a sign-on of its own.
    expect(name === 'SYSTEM' ? console.split(/\n*BASIC-80 for/)[0] + '\n' : console).toBe(consoles.get(name));
    expect(console).not.toMatch(/^(?!Break|Ok$|BASIC)[A-Z][a-z]+( [a-zA-Z]+)+( in \d+)?$/m);
    expect(printer !== '').toBe(/^L(LIST|POS|PRINT)$/.test(name));
    if (name in model.dialect.keywords.all) expect(example.join('\n')).toContain(name);
  });

  it('the reference page is up to date: if not, run `npm run reference`', () => {
    expect(read(`../../../docs/reference/${REFERENCE_PAGES[model.name].file}`)).toBe(referencePage(model));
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
])('a search for %s finds %s first', (query, name) => expect(searchTopics(topicsOf(ISIS), query)[0].name).toBe(name));

it('answers a search for a word of another BASIC', () => {
  expect(foreignAdvice(ISIS, 'cls')).toContain('CHR$(27)');
  expect(foreignAdvice(ISIS, 'ucase$')).toContain('ASC');
  expect(foreignAdvice(ISIS, 'print')).toBeUndefined();
});

it.each(['cls', 'locate', 'color'])('names the WIDTH 0 that the escape sequence for %s needs', (word) => {
  expect(foreignAdvice(ISIS, word)).toContain('WIDTH 0');
});

it('has WHILE on 5.21 alone', () => {
  expect(searchTopics(topicsOf(MBASIC_5), 'while')[0].name).toBe('WHILE');
  expect(foreignAdvice(MBASIC_5, 'while')).toBeUndefined();
  expect(foreignAdvice(MBASIC_4, 'while')).toContain('WHILE is not in');
});
