import { beforeEach, expect, it, vi } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { storedProms } from '../machine/proms.ts';
import version1 from './fixtures/version-1.json';
import version2 from './fixtures/version-2.json';
import { changeSettings, storedSettings } from './settings.ts';

const stored = new Map<string, string>();
vi.stubGlobal('localStorage', { getItem: (key: string) => stored.get(key) ?? null, setItem: stored.set.bind(stored) });
beforeEach(() => stored.clear());

it('opens the settings and PROMs of version 1', () => {
  for (const [key, record] of Object.entries(version1)) stored.set(key, JSON.stringify(record));
  const { rubout, ...unchanged } = version1['basic80.settings'];
  expect(rubout).toBe('teletype');
  expect({ ...storedSettings(), version: 1 }).toMatchObject({ ...unchanged, oldManners: true });
  expect(storedProms()).toEqual({
    proms: [{ name: 'HELLO', address: 0xe000, bytes: toBytes('10 PRINT "HI"\r\n\x1a') }],
    startAddress: 0xe000,
  });
});

it("gives the comforts to whoever had version 1's erasing RUBOUT, and stores version 2 at the next change", () => {
  stored.set('basic80.settings', JSON.stringify({ ...version1['basic80.settings'], rubout: 'crt' }));
  changeSettings({ baud: 110 });
  const written = JSON.parse(stored.get('basic80.settings')!);
  expect(written).toMatchObject({ version: 2, theme: 'amber', baud: 110, oldManners: false, capitals: true });
  expect(written).not.toHaveProperty('rubout');
});

it('opens the settings of version 2', () => {
  stored.set('basic80.settings', JSON.stringify(version2['basic80.settings']));
  expect({ ...storedSettings(), version: 2 }).toMatchObject(version2['basic80.settings']);
});

it("neither reads nor overwrites a newer version's record", () => {
  const newer = JSON.stringify({ version: 3, theme: 'amber' });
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
