import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../test/support/property.ts';
import { isStoredName, shortened } from '../../engine/files/names.ts';
import { hostNameOf, ownName, storedName } from './names.ts';

test.each([
  ['hello.bas', 'HELLO.BAS', 'HELLO.BAS'],
  ['3d-plot$.bas', '3D-PLOT$.BAS', '3DPLOT.BAS'],
  ['Super Star Trek (1978).basic', 'SUPERSTA.BAS', 'SUPERS.BAS'],
  ['games/v1.2/écho.tar.gz', 'ECHOTAR.GZ', 'ECHOTA.GZ'],
  ['README', 'README', 'README'],
  ['aux.bas', 'AUX.BAS', 'AUX.BAS'],
  ['.profile', 'PROFILE', 'PROFIL'],
  ['日本.bas', 'FILE.BAS', 'FILE.BAS'],
])('%s is stored as %s, and ISIS-II sees %s', (hostName, stored, short) => {
  expect([storedName(hostName), shortened(stored, () => false)]).toEqual([stored, short]);
});

test('a name that is taken is numbered', () => {
  expect(storedName('startrek.bas', (name) => ['STARTREK.BAS', 'STARTRE2.BAS'].includes(name))).toBe('STARTRE3.BAS');
});

test.each([
  ['STARTREK.BAS', 'STARTREK.BAS'],
  ['CONVERT', 'CONVERT'],
  ['CON', 'CO%4E'],
  ['AUX.BAS', 'AU%58.BAS'],
  ['LPT1.TXT', 'LPT%31.TXT'],
  ['game.BAS', 'game%.BAS'],
  ['A/B:?', 'A%2FB%3A%3F'],
])('%s is %s on a host', (name, hostName) => expect(hostNameOf(name)).toBe(hostName));

test('any stored name is safe on a host, and comes back as it was', () => {
  const anyName = fc.oneof(fc.string({ maxLength: 10 }), fc.stringMatching(/^(CON|nul|%41|%4a|[%a4 .]){1,4}$/));
  holds(
    fc.property(anyName.filter(isStoredName), (name) => {
      expect(hostNameOf(name)).not.toMatch(/[<>:"/\\|?* ]|^\.|^(CON|NUL)(\.|$)/i);
      expect(ownName(hostNameOf(name))).toBe(name);
    }),
    2000,
  );
});
