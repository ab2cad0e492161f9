import { beforeEach, expect, it, vi } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { choiceFor, detachChoices, rememberChoice } from './file-choices.ts';
import version1 from './fixtures/file-machines-v1.json';

const KEY = 'basic80.file-machines';
const game = { name: 'GAME.BAS', data: toBytes('10 END\r\n') };
const edited = { ...game, data: toBytes('10 STOP\r\n') };
const stored = new Map<string, string>();

beforeEach(() => {
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: stored.set.bind(stored),
  });
  stored.set(KEY, JSON.stringify(version1));
});

it('opens a choice of version 1, which follows the file through an edit, or a copy under another name', () => {
  expect([choiceFor(1, game), choiceFor(1, edited), choiceFor(2, { ...game, name: 'COPY' })]).toEqual(
    Array(3).fill('mbasic4'),
  );
  expect(choiceFor(2, edited)).toBeUndefined();
});

it('does not pass a choice on to another file that arrives under the name', () => {
  detachChoices(1, ['GAME.BAS']);
  expect([choiceFor(1, edited), choiceFor(1, game)]).toEqual([undefined, 'mbasic4']);
});

it('replaces a choice, and forgets one', () => {
  rememberChoice(1, edited, 'isis');
  expect(choiceFor(1, game)).toBe('isis');
  rememberChoice(1, edited, undefined);
  expect(JSON.parse(stored.get(KEY)!)).toEqual({ version: 1, choices: [] });
});

it("passes over what makes no sense, and leaves a newer version's record alone", () => {
  stored.set(KEY, JSON.stringify({ version: 1, choices: [null, { ...version1.choices[0], model: 'pdp11' }] }));
  expect(choiceFor(1, game)).toBeUndefined();
  stored.set(KEY, '{"version":2}');
  rememberChoice(1, game, 'isis');
  expect(stored.get(KEY)).toBe('{"version":2}');
});
