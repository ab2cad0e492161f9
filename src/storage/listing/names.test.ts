import { expect, test } from 'vitest';
import { shortName } from './names.ts';

test.each([
  ['hello.bas', 'HELLO.BAS'],
  ['Super Star Trek (1978).basic', 'SUPERS.BAS'],
  ['games/v1.2/écho.tar.gz', 'ECHOTA.GZ'],
  ['README', 'README'],
  ['.profile', 'PROFIL'],
  ['日本.bas', 'FILE.BAS'],
])('%s becomes %s', (hostName, name) => expect(shortName(hostName)).toBe(name));

test('a name that is taken is numbered', () => {
  expect(shortName('startrek.bas', ['STARTR.BAS', 'START2.BAS'])).toBe('START3.BAS');
});
