/** The `-` prompt of ISIS-II. */
import { toText } from '../../bytes.ts';
import { Break } from '../../console/keyboard.ts';
import { BasicError } from '../../errors.ts';
import type { DiskPath } from '../../files/path.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Invocation } from '../../runtime/system.ts';
import type { Task } from '../../task.ts';
import { copy } from './copy.ts';
import { dir } from './dir.ts';
import { attrib, deleteFiles, rename } from './file-commands.ts';
import { baprom, debug, hexToObject, loadAndRun } from './modules.ts';
import { readSystemLine, say } from './system-line.ts';
import { findOn, sayLine, type Utility } from './utility.ts';
import { Complaint, diskPathOf, Words } from './words.ts';

const UTILITIES: Record<string, Utility> = {
  ATTRIB: attrib,
  BAPROM: baprom,
  COPY: copy,
  DEBUG: debug,
  DELETE: deleteFiles,
  DIR: dir,
  HEXOBJ: hexToObject,
  RENAME: rename,
};

/** Takes commands until one starts BASIC. */
export function* runShell(rt: Runtime): Task<Invocation> {
  for (;;) {
    say(rt.terminal, '-');
    const line = yield* readSystemLine(rt.terminal);
    const words = new Words(
      line
        ? toText(line)
            .toUpperCase()
            .replace(/[;\x1b].*/s, '')
        : '',
    );
    try {
      const invocation = words.isEmpty ? undefined : yield* perform(rt, words);
      if (invocation) return invocation;
      yield* rt.terminal.breakPoint();
    } catch (error) {
      if (error instanceof Complaint) sayLine(rt, error.message);
      else if (error instanceof BasicError) sayLine(rt, (error.detail ?? error.message).toUpperCase());
      else if (!(error instanceof Break)) throw error;
    }
  }
}

/** The built-in commands are on every drive, and hide any file of the same name. */
function* perform(rt: Runtime, words: Words): Task<Invocation | undefined> {
  const command = words.next();
  const path = commandPath(command);
  if (path?.name === 'BASIC') return invocation(words);
  if (!path) sayLine(rt, `${command}, BAD FILENAME`);
  else if (Object.hasOwn(UTILITIES, path.name)) yield* UTILITIES[path.name](rt, words);
  else if (yield* findOn(rt, path)) yield* loadAndRun(rt, path);
  else sayLine(rt, `${command}, NO SUCH FILE`);
  return undefined;
}

function commandPath(command: string): DiskPath | undefined {
  try {
    return diskPathOf(command);
  } catch {
    return undefined;
  }
}

/** A file after MEMTOP is ignored, as in the original. */
function invocation(words: Words): Invocation {
  const memoryTop = words.address('MEMTOP');
  if (memoryTop !== undefined || words.isEmpty) return { memoryTop };
  return { file: words.next(), memoryTop: words.address('MEMTOP') };
}
