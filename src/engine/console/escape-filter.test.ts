import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toBytes } from '../bytes.ts';
import { EscapeFilter } from './escape-filter.ts';

function filtered(...chunks: string[]): string {
  const filter = new EscapeFilter();
  return chunks.map((chunk) => filter.filter(toBytes(chunk))).join('');
}

describe('EscapeFilter', () => {
  it.each([
    'Ok\r\n\x07\b\té',
    '\x1b[2J\x1b[H',
    '\x1b[12;40Hx\x1b[K',
    '\x1b[1;38;5;208mhot\x1b[m',
    '\x1b7\x1b[3A\x1b8',
    '\x1b[?25l',
  ])('lets %j through', (text) => expect(filtered(text)).toBe(text));

  it.each([
    ['a title', '\x1b]0;owned\x07'],
    ['a link', '\x1b]8;;https://example.com\x1b\\'],
    ['a write to the clipboard', '\x1b]52;c;aGk=\x07'],
    ['status requests', '\x1b[6n\x1b[c\x1b[>c\x1bZ\x05\x1b[21t'],
    ['a device control string', '\x1bP$qm\x1b\\'],
    ['modes that report the mouse and the focus', '\x1b[?1000h\x1b[?1004h\x1b[>4;2m'],
    ['a reset and other character sets', '\x1bc\x1b(0\x0e'],
    ['8-bit controls', '\x9b\x9d\x90\x9c'],
    ['an endless parameter', `\x1b[${'1'.repeat(500)}m`],
  ])('drops %s', (_, text) => expect(filtered(`a${text}b`)).toBe('ab'));

  it('shows what follows a string that is never closed, from the next line on', () => {
    expect(filtered('\x1b]0;title\r\nOk')).toBe('\r\nOk');
  });

  const risky = fc.string({
    unit: fc.constantFrom(...'\x1b\x1b[[]P\\?;025mnchlH(\x07\r\x00\x9b\x9d a'),
    maxLength: 40,
  });

  it('gives the same wherever the stream is cut', () => {
    const property = fc.property(risky, (text) => void expect(filtered(...text)).toBe(filtered(text)));
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('leaves no control that is not part of a harmless sequence', () => {
    const harmless = /\x1b\[([\d;]*[mH]|\?25[hl])|[\x07\r]/g;
    const property = fc.property(
      risky,
      (text) => void expect(filtered(text).replace(harmless, '')).toMatch(/^[ -~]*$/),
    );
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
