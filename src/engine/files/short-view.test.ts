import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { diskFile } from '../../../test/support/diskettes.ts';
import { holds } from '../../../test/support/property.ts';
import { toText } from '../bytes.ts';
import { type Diskette, filesOf, withFile, withFileRenamed, withoutFile } from './diskette.ts';
import { MemoryDrives } from './memory-drives.ts';
import { isShortName, isStoredName } from './names.ts';
import { seenShort } from './short-view.ts';

const holding = (...names: string[]) => names.reduce<Diskette>((all, name) => withFile(all, diskFile(name, name)), []);
const seen = (diskette: Diskette) => filesOf(seenShort(diskette)).map(({ name }) => name);

function after(diskette: Diskette, keys: string) {
  const drives = new MemoryDrives([diskette]);
  const output = new TestConsole({}, { drives }).type(keys);
  return { output, files: filesOf(drives.read(0)).map(({ name, data }) => [name, toText(data)]) };
}

test("a drive holds CP/M's names, and no others", () => {
  expect(['STARTREK.BAS', 'a b.c', 'A-$&#_'].filter(isStoredName)).toHaveLength(3);
  expect(['NINECHARS', 'A.FOUR', 'A.B.C', '.X', 'A.', 'A .B', 'A\x1b', ''].filter(isStoredName)).toEqual([]);
});

test('a file keeps its short name while others come, change and go', () => {
  const both = holding('STARTREK.BAS', 'STARTRAP.BAS');
  expect(seen(both)).toEqual(['STARTR.BAS', 'START2.BAS']);
  const second = withFile(withoutFile(both, 'STARTREK.BAS'), diskFile('STARTRAP.BAS', 'NEW'));
  expect(seen(second)).toEqual(['START2.BAS']);
  expect(seen(withFileRenamed(second, 'STARTRAP.BAS', 'MOON-LEM'))).toEqual(['MOONLE']);
});

test('a name that needs no shortening is never taken by one that does', () => {
  expect(seen(holding('game.BAS', 'GAME.BAS'))).toEqual(['GAME2.BAS', 'GAME.BAS']);
});

test('any names are seen as short ones, no two alike', () => {
  const anyNames = fc.uniqueArray(fc.stringMatching(/^[Aa2-]{1,8}(\.[Bb$])?$/), { size: 'medium' });
  holds(
    fc.property(anyNames, (names) => {
      for (const diskette of [holding(...names), names.map((name) => diskFile(name, ''))]) {
        expect(new Set(seen(diskette).filter(isShortName)).size).toBe(names.length);
      }
    }),
  );
});

test('ISIS-II writes, renames and kills the long-named files', () => {
  const keys = 'OPEN "O",1,"HIGHSC.DAT":PRINT#1,"NEW";:CLOSE\nKILL "OLDONE"\nRENAME "AB" TO "C"\n';
  expect(after(holding('HIGHSCOR.DAT', 'OLD-ONE', 'a b'), keys).files).toEqual([
    ['HIGHSCOR.DAT', 'NEW'],
    ['C', 'a b'],
  ]);
});

test('a guarded file is write-protected under its short name, until ATTRIB lifts that', () => {
  const guarded = [{ ...diskFile('REPORTS', 'OLD'), isGuarded: true }];
  const write = 'OPEN "O",1,"REPORT":PRINT#1,"NEW";:CLOSE\n';
  expect(after(guarded, `ATTRIB "REPORT","I1"\n${write}`).files).toEqual([['REPORTS', 'OLD']]);
  expect(after(guarded, `ATTRIB "REPORT","W0"\n${write}`).files).toEqual([['REPORTS', 'NEW']]);
});
