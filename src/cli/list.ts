import { isatty } from 'node:tty';
import { toBytes } from '../engine/bytes.ts';
import { loadModel } from '../engine/machines/load.ts';
import { isProtectedImage, readImage } from '../engine/program/image.ts';
import { toListing } from '../engine/program/list.ts';
import { importProgram, MOST_IMPORT_BYTES } from '../storage/listing/import.ts';
import { describeNote } from '../storage/listing/notes.ts';
import { parseStrictly } from './arguments.ts';
import { aboutFile, readAtMost } from './host-files.ts';
import { CommandError, ExitCode, report } from './report.ts';

/** `basic80 list FILE`. Gives the exit status. */
export async function list(args: string[]): Promise<number> {
  const { positionals } = parseStrictly({ args, allowPositionals: true });
  if (positionals.length !== 1) throw new CommandError('list takes one FILE. See basic80 --help.');
  const [path] = positionals;
  const { program, machine, notes } = aboutFile(path, () => importProgram(readAtMost(path, MOST_IMPORT_BYTES)));
  if (typeof program !== 'string' && isProtectedImage(program))
    throw new CommandError(`${path}: It is protected, so it runs but does not list.`);

  const { dialect } = await loadModel(machine);
  const listing = typeof program === 'string' ? program : toListing(dialect, readImage(program).lines);
  // A string may hold any byte, and none is to act on a terminal. LF CR is how BASIC continues a line.
  const safe = isatty(1) ? listing.replace(/[^\t\n\v -~]/g, '?') : listing;
  if (safe) process.stdout.write(toBytes(`${safe.replaceAll('\v', '\n\r')}\n`));
  for (const note of notes) report(`${path}: ${describeNote(note)}`);
  return notes.some(({ isLoss }) => isLoss) ? ExitCode.basicError : ExitCode.ok;
}
