/** CHAIN, which runs another program with some of this one's variables. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementTable } from '../../compiler/dialect.ts';
import { expression } from '../../compiler/expression.ts';
import { toUnsigned } from '../../compiler/value.ts';
import { ErrorCode } from '../../errors.ts';
import { discardProgram, ErrorInLine, isProgramImage, offerProgram } from '../../runtime/entry.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { lineRange, linesToDelete } from '../../statements/editing.ts';
import type { Task } from '../../task.ts';
import { commonVariables, packVariables, sizeOf, unpackVariables } from './common-variables.ts';
import { closeFilesFor, enterFile, enterLines, type ProgramFile, programFile, startMerge } from './loading.ts';

export const CHAIN_STATEMENTS: StatementTable = {
  CHAIN: compileChain,
  COMMON: (c) => void c.text.skipStatement(),
};

/** The revision that each machine's last CHAIN left. Such a program came from the drives, and need not be kept again. */
const chainedRevisions = new WeakMap<Runtime, number>();

function compileChain(c: Compiler): void {
  const { text } = c;
  const merges = text.accept('MERGE');
  const file = programFile(c);
  let line = '0';
  let keepsAll = false;
  let deletion = 'undefined';
  if (!text.isAtEnd) {
    text.expect(',');
    if (!text.sees(',')) line = c.temporary(toUnsigned(c, expression(c)));
  }
  if (!text.isAtEnd) {
    text.expect(',');
    keepsAll = !text.sees('DELETE');
    if (keepsAll) text.expectLetters('ALL');
    if (!keepsAll || !text.isAtEnd) {
      if (keepsAll) text.expect(',');
      text.expect('DELETE');
      deletion = c.temporary(c.call(linesToDelete, ...lineRange(c)));
    }
  }
  c.endWith(c.await(chain, file, line, `${merges}`, `${keepsAll}`, deletion));
}

function* chain(
  rt: Runtime,
  file: ProgramFile,
  line: number,
  merges: boolean,
  keepsAll: boolean,
  deletion: [from: number, to: number] | undefined,
): Task<number> {
  const { program, arrays, defaultTypes } = rt;
  const { optionBase } = arrays;
  const kept = keepsAll ? undefined : commonVariables(rt);
  yield* merges ? startMerge(rt, file) : closeFilesFor(rt, file, true);
  // Loading without tokenising does not forget which line was running.
  const lineAtFault = isProgramImage(rt, file.bytes) ? program.lineAt(rt.at) : undefined;
  const variables = packVariables(rt, kept);
  if (chainedRevisions.get(rt) !== program.revision) offerProgram(rt, 'LOAD');
  if (merges) {
    if (deletion) program.splice(...deletion, []);
    rt.programChanged();
    yield* enterLines(rt, file.bytes);
    rt.setDefaultTypes(defaultTypes);
    arrays.optionBase = optionBase;
  } else {
    discardProgram(rt);
    yield* enterFile(rt, file, sizeOf(variables));
  }
  chainedRevisions.set(rt, program.revision);
  unpackVariables(rt, variables);
  if (line === 0) return rt.memory.programStart;
  if (program.indexOf(line) < 0 && lineAtFault !== undefined)
    throw new ErrorInLine(ErrorCode.UndefinedLine, lineAtFault);
  return program.find(line);
}
