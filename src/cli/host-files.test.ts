import { renameSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { renamePatiently } from './host-files.ts';

vi.mock('node:fs');
const refusing = (code: string) => () => {
  throw Object.assign(new Error(code), { code, syscall: 'rename' });
};

beforeEach(() => {
  vi.mocked(renameSync).mockReset();
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
});

test('a rename that Windows refuses for a moment is tried again', () => {
  vi.mocked(renameSync).mockImplementationOnce(refusing('EPERM')).mockImplementationOnce(refusing('EBUSY'));
  renamePatiently('a', 'b');
  expect(renameSync).toHaveBeenCalledTimes(3);
});

test.each([
  ['EPERM', 8],
  ['ENOENT', 1],
])('a lasting %s is given up, with %i tries', (code, tries) => {
  vi.mocked(renameSync).mockImplementation(refusing(code));
  expect(() => renamePatiently('a', 'b')).toThrow(code);
  expect(renameSync).toHaveBeenCalledTimes(tries);
});
