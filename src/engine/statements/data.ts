import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { target } from '../compiler/places.ts';
import { ErrorCode, fail } from '../errors.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import { Token } from '../program/tokens.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { isItemEnd, readItem } from './items.ts';
import { lineOperand } from './jumps.ts';

export const DATA_STATEMENTS: StatementTable = {
  DATA: (c) => void c.text.skipStatement(),
  READ: read,
  RESTORE: restore,
};

/** A READ that fails part way leaves all its items to be read again. */
function read(c: Compiler): void {
  c.emit('rt.itemAt=rt.dataAt;');
  do {
    const place = target(c, 14);
    c.run(findItem);
    readItem(c, place, true);
    c.run(requireItemEnd);
  } while (c.text.accept(','));
  c.text.expectEnd();
  c.emit('rt.dataAt=rt.itemAt;');
}

function findItem(rt: Runtime): void {
  const { memory, code, itemAt } = rt;
  if (memory.bytes[itemAt] === Char.comma) return;
  let data = code.nextData.get(itemAt);
  if (data === undefined) code.nextData.set(itemAt, (data = searchData(memory.bytes, itemAt)));
  rt.itemAt = data;
}

function searchData(bytes: Uint8Array, statement: number): number {
  for (let at = firstToken(bytes, statement); at >= 0; at = firstToken(bytes, endOfStatement(bytes, at))) {
    if (bytes[at] === Token.DATA) return at;
  }
  return fail(ErrorCode.OutOfData);
}

function requireItemEnd(rt: Runtime): void {
  if (!isItemEnd(rt)) rt.trap.failAt(rt.itemAt, ErrorCode.Syntax);
}

function restore(c: Compiler): void {
  if (c.text.isAtEnd) return c.emit(`rt.dataAt=${c.rt.memory.programStart};`);
  const reference = lineOperand(c);
  c.run(restoreTo, reference === undefined ? 0 : c.rt.program.referencedNumber(reference));
}

function restoreTo(rt: Runtime, line: number): void {
  rt.dataAt = rt.program.find(line);
}
