import { beforeEach, expect, test, vi } from 'vitest';
import { toBytes, toText } from '../../engine/bytes.ts';
import { Attribute, filesOf, withFile } from '../../engine/files/diskette.ts';
import { MemoryDrives } from '../../engine/files/memory-drives.ts';
import { Shelf } from '../../storage/browser/kept.ts';
import { askAboutClash } from './ClashDialog.tsx';
import { putFiles } from './put-files.ts';

vi.mock('./ClashDialog.tsx', () => ({ askAboutClash: vi.fn() }));
beforeEach(() => void vi.mocked(askAboutClash).mockReset());

const file = (name, text, attributes = 0) => ({ name, attributes, data: toBytes(text) });
const holding = (...files) => ({ drives: new MemoryDrives([files]), shelf: new Shelf(false) });
const contents = ({ drives }) => filesOf(drives.read(0)).map(({ name, data }) => `${name}=${toText(data)}`);

test('"replace" for all asks once, keeps what it replaces, and spares a write-protected file', async () => {
  const into = holding(file('A', 'old'), file('B', 'old', Attribute.writeProtect), file('C', 'old'));
  vi.mocked(askAboutClash).mockResolvedValue({ answer: 'replace', isForAll: true });
  const placements = await putFiles(0, [file('A', 'new'), file('B', 'new'), file('C', 'new')], { into });
  expect(askAboutClash).toHaveBeenCalledOnce();
  expect(placements).toEqual([{ name: 'A' }, { refusal: 'The file is write-protected.' }, { name: 'C' }]);
  expect(contents(into)).toEqual(['A=new', 'B=old', 'C=new']);
  expect((await into.shelf.list()).map((kept) => kept.file.name).sort()).toEqual(['A', 'C']);
});

test('a file that appears while the question is open is not replaced', async () => {
  const into = holding(file('A', 'old'));
  vi.mocked(askAboutClash).mockImplementation(async () => {
    into.drives.update(0, (diskette) => withFile(diskette, file('LETTER.TXT', 'theirs')));
    return { answer: 'replace', isForAll: true };
  });
  await putFiles(0, [file('A', 'new'), file('LETTER.TXT', 'ours')], { into });
  expect(contents(into)).toEqual(['A=new', 'LETTER.TXT=theirs', 'LETTE2.TXT=ours']);
});

test('a file that does not fit is refused, and the others arrive', async () => {
  const into = holding();
  const placements = await putFiles(0, [file('BIG', 'x'.repeat(500_000)), file('SMALL', 'x')], { into });
  expect(placements).toEqual([{ refusal: 'The drive has too little free space.' }, { name: 'SMALL' }]);
});

test('a restore gives an unchanged file its attributes without asking', async () => {
  const into = holding(file('A', 'same', Attribute.writeProtect));
  await putFiles(0, [file('A', 'same', Attribute.system)], { into, acceptsSame: true });
  expect(askAboutClash).not.toHaveBeenCalled();
  expect(into.drives.read(0)).toEqual([file('A', 'same', Attribute.system)]);
});
