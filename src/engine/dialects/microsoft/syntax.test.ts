import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { holds } from '../../../../test/support/property.ts';
import { BasicError } from '../../errors.ts';
import { listTokens } from '../../program/list.ts';
import { tokenise } from '../../program/tokenise.ts';
import { SYNTAX_4, SYNTAX_5 } from './syntax.ts';

describe.each([
  ['5.21', SYNTAX_5],
  ['4.51', SYNTAX_4],
])('%s', (_, syntax) => {
  const keyword = fc.constantFrom(...Object.keys(syntax.keywords.all));
  const word = fc.oneof(
    keyword,
    fc.constantFrom('X', 'Y1$', 'Z%', '"TEXT: if"', '(', ')', ':', ';', '&H1F', '&O17'),
    fc.integer({ min: 0, max: 32767 }).map((number) => `(${number})`),
  );

  test('LIST gives back a line that is spelt as LIST spells it', () => {
    const line = fc.array(word, { minLength: 1, maxLength: 20 }).map((words) => words.join(','));
    holds(fc.property(line, (text) => listTokens(syntax, tokenise(syntax, text).bytes) === text));
  });

  test('any text is tokenised, or refused with a BASIC error', () => {
    const piece = fc.oneof(word, fc.constantFrom('GO ', 'GO SUB', '&', '.', '65530'), fc.string({ maxLength: 3 }));
    const anyText = fc.oneof(
      fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join('')),
      fc.uint8Array({ maxLength: 255 }).map((bytes) => String.fromCharCode(...bytes)),
    );
    const property = fc.property(anyText, (text) => {
      try {
        const { bytes, columns } = tokenise(syntax, text);
        listTokens(syntax, bytes);
        return columns.length === bytes.length && columns.every((column) => column < text.length);
      } catch (error) {
        return error instanceof BasicError;
      }
    });
    holds(property);
  });

  test('any bytes can be listed', () => {
    holds(fc.property(fc.uint8Array({ maxLength: 255 }), (bytes) => !/undefined|NaN/.test(listTokens(syntax, bytes))));
  });
});

test("5.21's LIST parts keywords that were typed without blanks, so that they are read the same again", () => {
  const piece = fc.constantFrom('?', '?A', '?1', '(2AND', '(3)OR', '"A"TO', '?.5', 'NOT&H1', '?FNA', '?CHR$(');
  const withoutBlanks = (text: string) => tokenise(SYNTAX_5, text).bytes.filter((byte) => byte !== 0x20);
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const typed = pieces.join('');
    expect(withoutBlanks(listTokens(SYNTAX_5, tokenise(SYNTAX_5, typed).bytes))).toEqual(withoutBlanks(typed));
  });
  holds(property);
});
