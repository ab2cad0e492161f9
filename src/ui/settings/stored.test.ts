import { beforeEach, expect, it, vi } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { storedProms } from '../machine/proms.ts';
import version1 from './fixtures/version-1.json';
import { changeSettings, storedSettings } from './settings.ts';

const stored = new Map<string, string>();
vi.stubGlobal('localStorage', { getItem: (key: string) => stored.get(key) ?? null, setItem: stored.set.bind(stored) });
beforeEach(() => stored.clear());

it('opens the settings and PROMs of version 1', () => {
  for (const [key, record] of Object.entries(version1)) stored.set(key, JSON.stringify(record));
  expect({ ...storedSettings(), version: 1 }).toMatchObject(version1['basic80.settings']);
  expect(storedProms()).toEqual({
    proms: [{ name: 'HELLO', address: 0xe000, bytes: toBytes('10 PRINT "HI"\r\n\x1a') }],
    startAddress: 0xe000,
  });
});

it("neither reads nor overwrites a newer version's record", () => {
  const newer = JSON.stringify({ version: 2, theme: 'amber' });
  stored.set('basic80.settings', newer);
  expect(storedSettings().theme).toBe('green');
  changeSettings({ theme: 'paper' });
  expect(stored.get('basic80.settings')).toBe(newer);
});

it('passes over what makes no sense, and keeps the rest', () => {
  stored.set('basic80.settings', JSON.stringify({ version: 1, theme: 'amber', baud: 7, sideWidth: 400, paced: 'yes' }));
  stored.set('basic80.proms', JSON.stringify({ version: 1, proms: [null, { address: 1e9, base64: '' }] }));
  expect(storedSettings()).toMatchObject({ theme: 'amber', baud: 0, sideWidth: 42, paced: false });
  expect(storedProms().proms).toEqual([]);
});
