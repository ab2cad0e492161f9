/** The statements that list and change a diskette's directory. */
import type { FunctionTable, StatementTable } from '../../compiler/dialect.ts';
import { argument, expression } from '../../compiler/expression.ts';
import { integer, toByte } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { attributeColumns, parseAttributeSwitch } from '../../files/attributes.ts';
import { Attribute, listedBlocks } from '../../files/diskette.ts';
import { paddedName } from '../../files/path.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { onDisk, textOf } from '../../statements/files.ts';
import type { Task } from '../../task.ts';

export const DIRECTORY_STATEMENTS: StatementTable = {
  DIR: (c) => c.perform(list, c.text.isAtEnd ? 0 : toByte(c, expression(c, 4))),
  RENAME(c) {
    const from = textOf(c);
    c.text.expect('TO');
    c.perform(rename, from, textOf(c));
  },
  ATTRIB(c) {
    const name = textOf(c);
    c.text.expect(',');
    c.perform(setAttributes, name, textOf(c));
  },
};

export const DIRECTORY_FUNCTIONS: FunctionTable = {
  DSKF: (c) => integer(c.temporary(c.await(freeSpace, toByte(c, argument(c))))),
};

function freeSpace({ files }: Runtime, drive: number): Task<number> {
  return files.disks.freeBlocks(drive);
}

function* list({ files, screen, terminal }: Runtime, drive: number): Task {
  const entries = yield* files.disks.list(drive);
  screen.write('NAME.EXT\tRECS\tLENGTH\tATTR\r\n');
  for (const file of entries) {
    const { name, data, attributes } = file;
    if (attributes & Attribute.invisible) continue;
    // The original works out the length in 16 bits.
    screen.writeLine(
      [paddedName(name), listedBlocks(file) + 1, data.length & 0xffff, attributeColumns(attributes)].join('\t'),
    );
  }
  yield* terminal.breakPoint();
}

function rename({ files }: Runtime, oldName: string, newName: string): Task {
  const from = files.rules.parsePath(oldName);
  const to = onDisk(files.rules.parsePath(newName));
  return 'drive' in from && from.drive === to.drive ? files.disks.rename(from, to.name) : fail(ErrorCode.BadFileName);
}

/** The switches before a bad one take effect. */
function* setAttributes({ files }: Runtime, name: string, text: string): Task {
  const switches = (text.match(/..?/gs) ?? ['']).map(parseAttributeSwitch);
  const firstBad = switches.indexOf(undefined);
  const changes = switches.slice(0, firstBad < 0 ? undefined : firstBad).filter((change) => change !== undefined);
  if (changes.length > 0) yield* files.disks.setAttributes(onDisk(files.rules.parsePath(name)), changes);
  if (firstBad >= 0) fail(ErrorCode.IllegalFunctionCall);
}
