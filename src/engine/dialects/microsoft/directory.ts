/** The statements that list and change a drive's directory. */
import type { StatementTable } from '../../compiler/dialect.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { LONG_STEM } from '../../files/names.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { closeEach, textOf } from '../../statements/files.ts';
import { driveLetter, matches, parsePath, toField } from '../../systems/cpm/path.ts';
import type { Task } from '../../task.ts';

/** The room that must be left after a name for the next to stay on the line. */
const ROOM_WANTED = 13;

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

function* list(rt: Runtime, text = '*.*'): Task {
  const { files, screen, terminal } = rt;
  const { drive, name } = parsePath(rt, text);
  // A star counts only as the first character of a stem or an extension.
  const pattern = name.replace(/^\*[^.]*/, '?'.repeat(LONG_STEM)).replace(/\.\*.*/s, '.???');
  const found = (yield* files.disks.list(drive)).filter((file) => matches(pattern, file.name));
  if (found.length === 0) fail(ErrorCode.FileNotFound);
  for (const file of found) {
    const field = toField(file.name);
    screen.write(field.slice(0, LONG_STEM) + (field[LONG_STEM] === ' ' ? ' ' : '.') + field.slice(LONG_STEM));
    if (((screen.column + ROOM_WANTED) & 0xff) > screen.width) screen.newLine();
    else screen.write('  ');
  }
  yield* terminal.breakPoint();
}

function requireFile(rt: Runtime, name: string): Task<unknown> {
  return rt.files.disks.read(parsePath(rt, name));
}

function rename(rt: Runtime, from: string, to: string): Task {
  const { name } = parsePath(rt, to);
  // Even A: differs from no letter at all.
  if (driveLetter(from) !== driveLetter(to)) fail(ErrorCode.IllegalFunctionCall);
  return rt.files.disks.rename(parsePath(rt, from), name);
}
