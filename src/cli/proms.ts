/** Intel HEX and object files, in and out. */
import { INTEL_SYNTAX } from '../engine/dialects/intel/syntax.ts';
import { ADDRESS_SPACE } from '../engine/memory/layout.ts';
import { listImage } from '../engine/program/image.ts';
import { makePromImage } from '../engine/prom/baprom.ts';
import { writeHex } from '../engine/prom/intel-hex.ts';
import { LARGEST_MODULE_FILE } from '../engine/prom/load-module.ts';
import { readModule } from '../engine/prom/read-module.ts';
import type { Segment } from '../library/options.ts';
import { importProgram, MOST_IMPORT_BYTES } from '../storage/listing/import.ts';
import { describeNote } from '../storage/listing/notes.ts';
import { parseNumber, parseStrictly } from './arguments.ts';
import { aboutFile, readAtMost } from './host-files.ts';
import { CommandError, report } from './report.ts';

export function readSegments(path: string): Segment[] {
  return aboutFile(path, () => readModule(readAtMost(path, LARGEST_MODULE_FILE)).segments);
}

/** `basic80 baprom FILE ADDRESS` */
export function baprom(args: string[]): void {
  const { positionals } = parseStrictly({ args, allowPositionals: true });
  if (positionals.length !== 2) throw new CommandError('baprom takes a FILE and an ADDRESS. See basic80 --help.');
  const [path, place] = positionals;
  const address = parseNumber('ADDRESS', place, ADDRESS_SPACE - 1);
  const prom = aboutFile(path, () => {
    const { program, machine = 'isis', notes } = importProgram(readAtMost(path, MOST_IMPORT_BYTES), INTEL_SYNTAX);
    if (machine !== 'isis')
      throw new CommandError(`${path}: It is a program of ${machine}, and only Intel's BASIC runs from PROM.`);
    for (const note of notes) report(describeNote(note));
    return makePromImage(typeof program === 'string' ? program : listImage(INTEL_SYNTAX, program), address);
  });
  process.stdout.write(writeHex([prom]));
}
