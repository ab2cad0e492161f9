import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../test/support/property.ts';
import { toBytes, toText } from '../../engine/bytes.ts';
import { isText } from './is-text.ts';
import { readTextFile, writeTextFile } from './text-file.ts';

const read = (bytes) => readTextFile(toBytes(bytes));
const withText = (bytes, text) => toText(writeTextFile({ ...read(bytes), text }));

test('any bytes are written back as they were read', () => {
  const piece = fc.oneof(
    fc.constantFrom('\r', '\n', '\r\n', '\x1a', '\0', '\t', 'A', '\xff\xfe', '\xfe\xff', '\xef\xbb\xbf', '\xc3\xa9'),
    fc.uint8Array({ maxLength: 4 }).map((bytes) => toText(bytes)),
  );
  holds(
    fc.property(fc.array(piece, { maxLength: 30 }), fc.boolean(), (pieces, fillsSector) => {
      const bytes = pieces.join('').padEnd(fillsSector ? 128 : 0, 'x');
      expect(read(bytes).text).not.toContain('\r');
      expect(toText(writeTextFile(read(bytes)))).toBe(bytes);
    }),
  );
});

test.each([
  ['A\r\n', 'A\r\nB\r\n'],
  ['A\n', 'A\nB\n'],
  ['A\r', 'A\rB\r'],
  ['', 'A\r\nB\r\n'],
  ['A\r\n\x1a\x1a\0', 'A\r\nB\r\n\x1a\x1a\0'],
  ['\xef\xbb\xbfA\n', '\xef\xbb\xbfA\nB\n'],
  ['\xff\xfeA\0\n\0', '\xff\xfeA\0\n\0B\0\n\0'],
])("a line added to %j takes the file's own form", (before, after) => {
  expect(read(before).text).toBe(before && 'A\n');
  expect(withText(before, 'A\nB\n')).toBe(after);
});

test("CP/M's stale bytes are kept out of sight, but text after an early CONTROL-Z is shown", () => {
  expect(read('A\r\n\x1a\xe5stale'.padEnd(128, '?')).text).toBe('A\n');
  expect(read('A\x1aB').text).toBe('A\x1aB');
});

test('a character that the file cannot hold is refused, with its line', () => {
  expect(withText('A', '€')).toBe('\xe2\x82\xac');
  expect(() => withText('\xe9', 'é\n€')).toThrow('none for the € in line 2');
});

test('text is told from other bytes', () => {
  const judge = (bytes, name = 'X') => isText({ name, data: toBytes(bytes) });
  expect(
    ['', 'A\0B\x80\r\n', '\0'.repeat(80) + 'TAPE', 'END\x1a\x01\x02\x03\x04'].map((bytes) => judge(bytes)),
  ).not.toContain(false);
  expect(['\xff\x10\x20A', '\x02\x05\0\x01\x06\x0e\0\x01'].map((bytes) => judge(bytes))).not.toContain(true);
  expect(judge('\x01\x02\x03\x04', 'ODD.TXT')).toBe(true);
});
