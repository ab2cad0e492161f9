import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { comparePrograms } from '../../tools/compare-programs/compare.ts';
import { cached } from '../../tools/original/cache.ts';
import { playPrograms } from '../../tools/original/commands/play.ts';
import { runKeys } from '../../tools/original/commands/run.ts';
import { checkTranscripts, recordTranscripts } from '../../tools/original/commands/transcripts.ts';
import { Cpm } from '../../tools/original/computers/cpm.ts';

let folder: string;
const file = (name: string, text: string) => {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
};

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'basic80-'));
  vi.stubEnv('BASIC80_ORIGINAL', folder);
  vi.stubEnv('BASIC80_CACHE', join(folder, 'cache'));
});

afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('each command that needs an original names the file that is missing', () => {
  expect(() => runKeys([])).toThrow(`isis.bin is not in ${folder}`);
  expect(() => recordTranscripts(['--machine', 'mbasic5', file('a.keys', '')])).toThrow('mbasic.com is not in');
  expect(() => playPrograms(['--machine', 'mbasic4', file('a.bas', '10 END')])).toThrow('obasic.com is not in');
  vi.stubEnv('BASIC80_ORIGINAL', '');
  expect(() => comparePrograms([])).toThrow('Set BASIC80_ORIGINAL');
});

test('a wrong file is refused by its hash', () => {
  file('MBASIC.COM', 'another version');
  expect(() => runKeys(['--machine', 'mbasic5'])).toThrow(/is not the right file: its SHA-256 is \w+, not 29d957fc/);
});

test('checking needs no original, and shows where the consoles part', () => {
  const log = vi.spyOn(console, 'log').mockReturnValue();
  file('sum.keys', '?1+1\n');
  file('sum.out', '?1+1\r\n 2 \r\nOk\r\n');
  expect(checkTranscripts([folder])).toBe(true);
  file('sum.out', '?1+1\r\n 3 \r\nOk\r\n');
  expect(checkTranscripts([folder])).toBe(false);
  expect(log).toHaveBeenCalledWith(expect.stringContaining('original " 3 \\r"\n  engine   " 2 \\r"'));
});

test('a question is asked once, even if it has no answer', () => {
  const ask = vi.fn(() => undefined);
  expect([cached(['a'], ask), cached(['a'], ask), cached(['b'], () => 2)]).toEqual([undefined, undefined, 2]);
  expect(ask).toHaveBeenCalledOnce();
});

test('a computer waits for keys, exits, and goes back to a snapshot', () => {
  const computer = new Cpm();
  // MVI C,1 / CALL 5 / CPI '.' / JNZ 100H / RET
  computer.start(Uint8Array.of(0x0e, 1, 0xcd, 5, 0, 0xfe, 0x2e, 0xc2, 0, 1, 0xc9));
  const restore = computer.snapshot();
  computer.put(1, 'A.TXT', Uint8Array.of(1));
  expect(computer.type('hi.there')).toEqual({ text: 'hi.', end: 'exited' });
  restore();
  expect(computer.type('ho')).toEqual({ text: 'ho', end: 'waiting' });
  expect(computer.files(1).size).toBe(0);
});
