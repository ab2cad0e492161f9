/** The statements that list and change a drive's directory. */
import type { StatementTable } from '../../compiler/dialect.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { LONG_STEM } from '../../files/names.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { closeEach, textOf } from '../../statements/files.ts';
import { driveLetter, matches, parsePath, toField } from '../../systems/cpm/path.ts';
import type { Task } from '../../task.ts';

const NAME_COLUMNS = 14;

export const DIRECTORY_STATEMENTS: StatementTable = {
  FILES: (c) => c.perform(list, c.text.isAtEnd ? 'undefined' : textOf(c)),
  NAME(c) {
    const from = textOf(c);
    c.perform(requireFile, from);
    c.text.expectLetters('AS');
    c.perform(rename, from, textOf(c));
  },
  RESET(c) {
    c.text.expectEnd();
    c.perform(closeEach);
  },
};

function* list({ files, screen, terminal }: Runtime, text = '*.*'): Task {
  const { drive, name } = parsePath(text);
  // A star counts only as the first character of a stem or an extension.
  const pattern = name.replace(/^\*[^.]*/, '?'.repeat(LONG_STEM)).replace(/\.\*.*/s, '.???');
  const found = (yield* files.disks.list(drive)).filter((file) => matches(pattern, file.name));
  if (found.length === 0) fail(ErrorCode.FileNotFound);
  for (const [index, file] of found.entries()) {
    if (index > 0 && ((screen.column + NAME_COLUMNS) & 0xff) > screen.width) screen.newLine();
    else if (index > 0) screen.write('  ');
    const field = toField(file.name);
    screen.write(field.slice(0, LONG_STEM) + (field[LONG_STEM] === ' ' ? ' ' : '.') + field.slice(LONG_STEM));
  }
  yield* terminal.breakPoint();
}

function requireFile({ files }: Runtime, name: string): Task<unknown> {
  return files.disks.read(parsePath(name));
}

function rename({ files }: Runtime, from: string, to: string): Task {
  const { name } = parsePath(to);
  // Even A: differs from no letter at all.
  if (driveLetter(from) !== driveLetter(to)) fail(ErrorCode.IllegalFunctionCall);
  return files.disks.rename(parsePath(from), name);
}
