/** Functions that ask about files and drives. */
import type { Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument, expression } from '../compiler/expression.ts';
import { integer, toByte } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { InputFile } from '../files/input-file.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';

export const FILE_FUNCTIONS: FunctionTable = {
  EOF: (c) => integer(c.temporary(c.await(endOfFile, toByte(c, argument(c))))),
  LOC: (c) => integer(c.temporary(c.call(location, toByte(c, argument(c))))),
  LOF: (c) => integer(c.temporary(c.call(recordCount, toByte(c, argument(c))))),
};

function* endOfFile({ files }: Runtime, number: number): Task<number> {
  const file = files.find(number);
  return (file?.mode === 'R' ? file.isAtEnd() : yield* files.input(number).isAtEnd()) ? -1 : 0;
}

function location({ files }: Runtime, number: number): number {
  const file = files.find(number) ?? fail(ErrorCode.BadFileNumber);
  return (file.location << 16) >> 16;
}

function recordCount({ files }: Runtime, number: number): number {
  return files.recordCount(number);
}

/** Compiles a file number, before which a `#` may stand. */
export function fileNumber(c: Compiler, stackBytes = 4): string {
  c.text.accept('#');
  return c.temporary(toByte(c, expression(c, stackBytes)));
}

export function inputFile({ files }: Runtime, number: number): InputFile {
  return files.input(number);
}
