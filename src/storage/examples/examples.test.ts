import { expect, test, vi } from 'vitest';
import { MODELS, TestConsole } from '../../../test/support/console.ts';
import { checkListing } from '../../engine/analysis/check.ts';
import { toText } from '../../engine/bytes.ts';
import { filesOf } from '../../engine/files/diskette.ts';
import { MemoryDrives } from '../../engine/files/memory-drives.ts';
import { basicOfExample, examplesDiskette } from './diskette.ts';

function start(name, host = {}) {
  const basic = new TestConsole({}, { drives: new MemoryDrives({ 9: examplesDiskette() }), ...host });
  return { basic, opening: basic.type(`RUN ":F9:${name}.BAS"\n`) };
}

function play(name, keys = '') {
  const { basic, opening } = start(name);
  const output = opening + basic.type(keys);
  expect(output).toMatch(/\r\nOk\r\n$/);
  expect(output).not.toMatch(/ in \d+\r\n/);
  return output;
}

const PROGRAMS = filesOf(examplesDiskette()).filter(({ name }) => name.endsWith('.BAS'));

test.each(PROGRAMS)('$name has a title and no fault that the parser can see', ({ name, data }) => {
  const lines = toText(data).trimEnd().split('\r\n');
  expect(lines[0]).toMatch(/^10 REM /);
  expect(checkListing(MODELS[basicOfExample({ name, data })], lines)).toEqual([]);
});

test('LANDER can be landed, and crashed', () => {
  expect(play('LANDER', '0\n0\n0\n30\n30\n30\n30\n20\n5\n6\n8\n8\n8\nN\n')).toContain('A perfect landing');
  expect(play('LANDER', '0\n0\n0\n0\n0\n0\nN\n')).toContain('You made a new crater');
});

test('FOUR blocks a line, and completes its own', () => {
  expect(play('FOUR', '1\n1\n1\n0\n')).toContain('I take column 1');
  expect(play('FOUR', '1\n1\n2\n2\n7\n')).toContain('I win.');
});

test('MAZE opens one wall fewer than it has cells, besides the way in and out', () => {
  const rows = play('MAZE', '7\n').match(/^[+|].*/gm);
  const southward = rows.join('').match(/(?<=\+) {2}(?=\+)/g).length;
  const eastward = rows.filter((row) => row[0] === '|').flatMap((row) => row.slice(1).match(/.../g));
  expect(southward + eastward.filter((cell) => cell === '   ').length).toBe(22 * 10 - 1 + 2);
});

test('LIFE moves its glider one square down and right in four generations', () => {
  const rows = play('LIFE', '4Q').match(/^( [.O])+/gm);
  const corner = (top, left) => rows.slice(top, top + 3).map((row) => row.slice(2 * left, 2 * left + 6));
  expect(corner(1, 1)).toEqual([' . O .', ' . . O', ' O O O']);
  expect(corner(18 + 2, 2)).toEqual(corner(1, 1));
});

test('MANDEL is the same above and below its axis', () => {
  const rows = play('MANDEL').match(/^.{70}(?=\r)/gm);
  expect(rows).toHaveLength(21);
  expect(rows).toEqual(rows.toReversed());
  expect(rows[10]).toContain('@'.repeat(50));
});

test('PLOT marks each of its 61 columns once', () => {
  expect(play('PLOT').match(/\*/g)).toHaveLength(61);
});

test('PI is right to its last digit', () => {
  const unit = 10n ** 610n;
  const arctangent = (inverse) => {
    let sum = 0n;
    for (let term = unit / inverse, n = 1n; term; term /= -(inverse ** 2n), n += 2n) sum += term / n;
    return sum;
  };
  const digits = play('PI', '600\n').split('600\r\n')[1].replace(/\D/g, '');
  expect(digits).toBe(String(16n * arctangent(5n) - 4n * arctangent(239n)).slice(0, 600));
});

test('LOAN is paid off in its last year', () => {
  const table = play('LOAN', '\n\n\n');
  expect(table).toContain('*$323.49');
  expect(table).toMatch(/ 10 +\$192\.59 +\$3,689\.34 +\$0\.00/);
});

test('BOOK keeps its entries from one run to the next', () => {
  const { basic } = start('BOOK');
  basic.type('A\nFire station\n555-0100\n1 Main Street\nA\nLibrary\n555-0101\n\nR\n1\nQ\nRUN\n');
  expect(basic.type('F\nbrar\n')).toMatch(/2 {2}Library +555-0101/);
  expect(basic.type('L\n')).toContain(' 1 found.');
});

test('SUM adds three integers in 8080 code', () => {
  expect(play('SUM', '1000,-20,3\n')).toContain('The 8080 says 983');
});

test('PANEL can be solved from the left', () => {
  let [switches, lamps] = [0, 0];
  const { basic } = start('PANEL', { ports: { input: () => switches, output: (_port, value) => (lamps = value) } });
  expect(lamps).not.toBe(0);
  let output = '';
  for (let bit = 128; bit && !output.includes('All out'); bit >>= 1) {
    switches ^= lamps & bit;
    output += basic.settle();
  }
  expect(output).toContain('All out');
});

function startOnMbasic5(name, host = {}) {
  const basic = new TestConsole({ model: 'mbasic5' }, { drives: new MemoryDrives({ 9: examplesDiskette() }), ...host });
  basic.type(`RUN "J:${name}"\n`);
  return basic;
}

test('SNAKE eats, grows, turns by letters and by arrows, and crashes', () => {
  const basic = startOnMbasic5('SNAKE');
  const heads = (output) =>
    [...output.matchAll(/\[(\d+);(\d+)H\x1b\[32m/g)].map(([, row, column]) => `${row},${column}`);
  const toTheFood = basic.type(` ${'d'.repeat(10)}`);
  expect(heads(toTheFood).at(-1)).toBe('12,31');
  expect(toTheFood).toContain('Score   1');
  expect(heads(basic.type('{ESC}[Aa'))).toEqual(['11,31', '11,29']);
  expect(basic.type('s')).toContain('You ate 1 and crashed');
  expect(basic.type('Y\n q')).toMatch(/You ate 0 \r\nOk\r\n$/);
});

test('SNAKE moves on while no key is pressed', () => {
  const basic = startOnMbasic5('SNAKE');
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  let output = basic.press(' ');
  for (let tick = 0; tick < 2000 && !output.includes('crashed'); tick++, now += 20) output += basic.settle();
  clock.mockRestore();
  expect(output).toMatch(/\[12;41H\x1b\[32m\[\].*crashed/s);
});

test('MONTHS prints a leap year whose February starts on a Friday', () => {
  let paper = '';
  startOnMbasic5('MONTHS', { printer: (bytes) => (paper += toText(bytes)) }).type('80\n1980\n');
  const february = paper
    .split('\r\n')
    .slice(2, 9)
    .map((row) => row.slice(24, 45).trimEnd());
  expect([february[0], february[2], february[6]]).toEqual([' February', '              1  2  3', ' 25 26 27 28 29']);
  expect(paper.match(/ \d\d?(?= |\r)/g)).toHaveLength(366);
});

test('TALLY adds to its counts from one run to the next', () => {
  const basic = startOnMbasic5('TALLY');
  expect(basic.type('To be, or not to be\n\n')).toMatch(/ 2 TO\r\n +2 BE\r\n +1 OR\r\n +1 NOT\r\nOk/);
  expect(basic.type('RUN\nbe\n\n')).toMatch(/I know 4 words.* 3 BE\r\n +2 TO/s);
});
