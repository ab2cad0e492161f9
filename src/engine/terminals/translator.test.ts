import { Terminal } from '@xterm/xterm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes } from '../bytes.ts';
import { Translator } from './translator.ts';

/** In `sent`, `~` is ESC. */
function translated(kind, sent: string, translator = new Translator(kind)): string {
  return translator.filter(toBytes(sent.replaceAll('~', '\x1b')));
}

async function shown(ansi: string, cols = 80, rows = 25) {
  const terminal = new Terminal({ cols, rows });
  await new Promise<void>((resolve) => terminal.write(ansi, resolve));
  const { active } = terminal.buffer;
  const lines = Array.from({ length: rows }, (_, row) => active.getLine(active.baseY + row)!);
  const text = lines.map((line) => line.translateToString().trimEnd()).join('\n');
  return { text: text.trimEnd(), lines, scrolledAway: active.baseY };
}

const down = (rows: number) => '\n'.repeat(rows);
const FULL_ROW = 'x'.repeat(80);

// The command draws in the corner of a terminal that may be larger.
describe.each([
  [80, 25],
  [120, 40],
])('on a terminal of %i by %i', (columns, rows) => {
  test.each([
    ['adm3a', 'old\r\n\x1anew', 'new'],
    ['adm3a', '\x1a~=!#A\x0bB\x0c\x0cC\x1eD', 'D   B  C\n   A'],
    ['adm3a', '\x1a~=\xa1\xa3A~=\t\rB~=\n\x7fC', `B${' '.repeat(78)}C\n   A`],
    ['adm3a', '\x1aABC\r\nDEF\r\nGHI~= !\x18~=!"\x17', 'A\nDE'],
    ['adm3a', '~*ABC\r\nDEF\r\nGHI~= !~T~=!"~Y', 'A\nDE'],
    ['adm3a', '~+A\x1fB\x1fC~=!!~EX~=" ~R', 'A\nX\nC'],
    ['adm3a', '\x1aABC\x1e~W\x0c~Q\x16D', 'B C\n D'],
    ['adm3a', '\x1aA~B6\r\nB~C6C~L!!!!~Gx', 'ACx\nB'],
    ['adm3a', `\x1a${FULL_ROW}AB\b\b\bC`, `${FULL_ROW.slice(1)}C\nAB`],
    ['adm3a', '\x1aA\r\nB~=7 C\nD', `B${down(22)}C\n D`],
    ['h19', 'old~Enew', 'new'],
    ['h19', '~E~Y"$A~A~DB~B~CC~HD', 'D\n    B\n    A C'],
    ['h19', '~E~Y! A~Y\r\x7fB~Y9\tC', `\nC${' '.repeat(78)}B`],
    ['h19', '~EABC\r\nDEF\r\nGHI~Y !~K~Y!"~J', 'A\nDE'],
    ['h19', '~EABC\r\nDEF\r\nGHI\r\nJKL~Y! ~b~Y"!~o~Y# ~l', '\n EF\n  I'],
    ['h19', '~EA\r\nB~Y7 Z~H~IC~B~M~B~LD', 'C\nB\nD'],
    ['h19', '~EABC~H~N~@XY~OZ', 'XYZC'],
    ['h19', '~Ea~j~Y!!b~kc', 'ac\n b'],
    ['h19', '~E~Ffac`A~Gfac', '┌─┐│Afac'],
    ['h19', `~E~w${FULL_ROW}AB~v`, `${FULL_ROW.slice(1)}B`],
    ['h19', '~x1~Y8 old~Estatus~H~EA\r\nB~Y7 C\r\nD', `B${down(22)}C\nD\nstatus`],
    ['h19', '~EA~x1~Y8 status~y1', 'A'],
    ['h19', '~E~<~[2;3HA~[A~[2GB~[6n', ' B\n  A'],
    ['h19', 'A~\r\nB', 'A\nB'],
  ])('%s shows %j', async (kind, sent, expected) => {
    expect((await shown(translated(kind, sent), columns, rows)).text).toBe(expected);
  });

  test('what scrolls off the top is kept', async () => {
    expect((await shown(translated('adm3a', `\x1a${down(30)}`), columns, rows)).scrolledAway).toBe(7);
  });
});

test.each([
  ['h19', '~pA~qB', 'isInverse'],
  ['adm3a', '~B0A~C0B', 'isInverse'],
  ['adm3a', '~G4A~G0B', 'isInverse'],
  ['adm3a', '~jA~kB', 'isInverse'],
  ['adm3a', '~)A~(B', 'isDim'],
  ['adm3a', '~B3A~C3B', 'isUnderline'],
])('%s sets and ends an attribute with %j', async (kind, sent, attribute) => {
  const [line] = (await shown(translated(kind, sent))).lines;
  expect([0, 1].map((column) => Boolean(line.getCell(column)![attribute]()))).toEqual([true, false]);
});

test('ending the modes leaves the prompt readable', () => {
  const translator = new Translator('h19');
  translated('h19', '~F~@~Y', translator);
  expect(translator.endModes() + translated('h19', 'Ok', translator)).toBe('\x1b[m\x1b[?25hOk');
});

test.each([72, 80, 0])('a long line can be mended at WIDTH %i', async (width) => {
  const basic = new TestConsole({ comforts: true, rubout: 'crt' });
  const text = 'abcdefghi '.repeat(17);
  let sent = basic.type(`WIDTH ${width}:?CHR$(26);\n`) + basic.type(text);
  for (let i = 0; i < 165; i++) basic.machine.pressCursorKey('left');
  sent += basic.press('12{RUBOUT}');
  const rows = `${text.slice(0, 5)}1${text.slice(5)}`.match(new RegExp(`.{1,${width || 80}}`, 'g'))!;
  const ansi = new Translator('adm3a').filter(toBytes(sent));
  expect((await shown(ansi)).text).toBe(['Ok', ...rows.map((row) => row.trimEnd())].join('\n'));
});

describe.each(['adm3a', 'h19'] as const)('whatever is sent to an %s', (kind) => {
  const units = [...'\x1b\x1b\x1b\x1b[[]P=YBGxy?;015nhcZFEL\x05\x0e\x1a\r\n\t\x7f\x9b\x9d a'];
  const risky = fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });

  test('gives the same wherever it is cut', () => {
    const property = fc.property(risky, (sent) => {
      const translator = new Translator(kind);
      expect([...sent].map((byte) => translated(kind, byte, translator)).join('')).toBe(translated(kind, sent));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('can only move the cursor, erase and set attributes', () => {
    const harmless = /\x1b(?:\[[\d;]*[ABGHJKLMP@m]|\[\?25[hl]|[78])|[\b\r\n]/g;
    const property = fc.property(risky, (sent) => {
      expect(translated(kind, sent).replace(harmless, '')).not.toMatch(/\p{Cc}/u);
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
