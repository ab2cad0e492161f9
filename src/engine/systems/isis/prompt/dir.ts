import { toBytes } from '../../../bytes.ts';
import { attributeColumns } from '../../../files/attributes.ts';
import { Attribute, BLOCK_SIZE, blocksFor, type DiskFile, freeBlocks, listedBlocks } from '../../../files/diskette.ts';
import { paddedName, type Path } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { ALL_BLOCKS, OWN_FILES } from '../kernel/own-files.ts';
import { filesOn, mayReplace, writeTo } from './utility.ts';
import { isWild, Pattern } from './wildcards.ts';
import { Complaint, pathOf, type Words } from './words.ts';

const HEADING = 'NAME  .EXT  BLKS   LENGTH ATTR';
const ENTRY_WIDTH = 36;
const NAME_WIDTH = 16;

/** `DIR [drive] [FOR pattern] [TO file] [I] [F] [O] [Z]` */
export function* dir(rt: Runtime, words: Words): Task {
  const switches: string[] = [];
  let drive = 0;
  let pattern: Pattern | undefined;
  let output: Path = { device: 'CO' };
  while (!words.isEmpty) {
    const word = words.next();
    if (word === 'FOR') {
      pattern = new Pattern(words.next());
      if (pattern.word.startsWith(':')) drive = pattern.drive;
    } else if (word === 'TO') output = pathOf(words.next());
    else if (/^(\d|:F\d:)$/.test(word)) drive = Number(word.replace(/\D/g, ''));
    else if (/^[IFOZ]$/.test(word)) switches.push(word);
    else throw new Complaint(word, 'UNRECOGNIZED SWITCH');
  }

  const files = yield* filesOn(rt, drive);
  const showsInvisible = switches.includes('I') || (pattern && !isWild(pattern.word));
  const shown = [...OWN_FILES, ...files].filter(
    ({ name, attributes }) =>
      (showsInvisible || !(attributes & Attribute.invisible)) && (pattern?.matches(name) ?? true),
  );
  const lines = [
    `DIRECTORY OF :F${drive}:`,
    ...(switches.includes('Z') ? [] : table(shown, switches)),
    `${ALL_BLOCKS - freeBlocks(files)}/${ALL_BLOCKS} BLOCKS USED`,
  ];
  if (!(yield* mayReplace(rt, output))) return;
  yield* writeTo(rt, output, toBytes(lines.map((line) => `${line}\r\n`).join('')));
}

function table(files: DiskFile[], switches: string[]): string[] {
  const isSingle = switches.includes('O');
  const arrange = (cells: string[], width: number): string[] =>
    isSingle ? cells : cells.flatMap((cell, i) => (i % 2 ? [] : cell.padEnd(width) + (cells[i + 1] ?? '')));
  if (switches.includes('F'))
    return arrange(
      files.map(({ name }) => paddedName(name, ' ')),
      NAME_WIDTH,
    );
  const total = files.reduce((sum, file) => sum + blocksListed(file), 0);
  return [
    ...arrange(isSingle ? [HEADING] : [HEADING, HEADING], ENTRY_WIDTH),
    ...arrange(files.map(entry), ENTRY_WIDTH),
    `${total}`.padStart(isSingle ? NAME_WIDTH : ENTRY_WIDTH - 1),
  ];
}

function blocksListed(file: DiskFile): number {
  return blocksFor(listedBlocks(file) * BLOCK_SIZE);
}

function entry(file: DiskFile): string {
  const { name, data, attributes } = file;
  const sizes = `${blocksListed(file)}`.padStart(6) + `${data.length}`.padStart(9);
  return paddedName(name, ' ') + sizes + (attributes ? ` ${attributeColumns(attributes)}` : '');
}
