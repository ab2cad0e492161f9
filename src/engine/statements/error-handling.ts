import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { toRange } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { DIRECT_LINE_NUMBER, StackKeepingError } from '../runtime/trap.ts';
import { lineAddress } from './jumps.ts';

export const ERROR_STATEMENTS: StatementTable = {
  ERROR(c) {
    const code = toRange(c, expression(c, 2), 0, 255);
    c.text.expectEnd();
    c.run(simulate, code);
  },
  RESUME: resume,
  TRON: (c) => trace(c, true),
  TROFF: (c) => trace(c, false),
};

function simulate(_: Runtime, code: ErrorCode): never {
  throw new StackKeepingError(code || ErrorCode.IllegalFunctionCall);
}

/** Reads a line number for which 0, or none, has a meaning of its own. */
function nonZeroLine(c: Compiler): number | undefined {
  const reference = c.text.lineReference();
  if (reference === undefined || c.rt.program.referencedNumber(reference) === 0) return undefined;
  c.references.push(reference);
  return reference;
}

/** The rest of ON ERROR GOTO. */
export function onError(c: Compiler): void {
  c.text.expect('GOTO');
  const reference = nonZeroLine(c);
  if (reference === undefined) c.run(disarm);
  else c.run(arm, c.rt.program.referencedNumber(reference));
}

function arm({ trap, program }: Runtime, line: number): void {
  trap.handler = program.find(line);
}

/** Inside a handler, this gives up on the error. */
function disarm({ trap, program, memory }: Runtime): void {
  trap.handler = 0;
  if (!trap.isHandling) return;
  const wasDirect = trap.line === DIRECT_LINE_NUMBER;
  trap.failAt(wasDirect ? memory.map.directLine : program.addressOf(program.indexFrom(trap.line)) - 1, trap.code);
}

function resume(c: Compiler): void {
  c.run(leaveHandler);
  const isNext = c.text.accept('NEXT');
  const reference = isNext ? undefined : nonZeroLine(c);
  c.text.expectEnd();
  if (reference !== undefined) c.endWith(lineAddress(c, reference));
  else c.endWith(isNext ? c.call(afterFailedStatement) : 'rt.trap.statement');
}

function leaveHandler({ trap }: Runtime): void {
  if (!trap.isHandling) fail(ErrorCode.ResumeWithoutError);
  trap.isHandling = false;
  trap.code = 0;
}

function afterFailedStatement({ trap, memory: { bytes } }: Runtime): number {
  const { failedText } = trap;
  // The first byte of stray text is taken for a colon, so a quote there opens no string.
  if (failedText) return endOfStatement(bytes, failedText + Number(bytes[failedText] === Char.quote));
  const start = firstToken(bytes, trap.statement);
  return start < 0 ? trap.statement : endOfStatement(bytes, start);
}

function trace(c: Compiler, isOn: boolean): void {
  c.coldOnly();
  c.emit(`rt.isTracing=${isOn};`);
}
