import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { type Place, store } from '../compiler/load-store.ts';
import { target } from '../compiler/places.ts';
import { single } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { DOUBLE, INTEGER, type NumberType, SINGLE } from '../numbers/types.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import { Token } from '../program/tokens.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { isItemEnd, numberItem, readItem, scanNumber } from './items.ts';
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
    if (c.hot && (place.type === SINGLE || place.type === INTEGER)) readKnownItem(c, place);
    else {
      c.run(findItem);
      readItem(c, place, true);
      c.run(requireItemEnd);
    }
  } while (c.text.accept(','));
  c.text.expectEnd();
  c.emit('rt.dataAt=rt.itemAt;');
}

/** A region reads the text of each number only once. */
function readKnownItem(c: Compiler, place: Place): void {
  const items = c.rt.code.dataItems;
  const [ends, values] = [c.link(items.ends), c.link(items.values)];
  const from = c.temporary('rt.itemAt');
  const end = c.temporary(`${ends}[${from}]||${c.call(learnItem)}`);
  // An item that warns or fails is not kept, and is read in full each time.
  const value = c.temporary(`${end}?${values}[${from}]:${c.call(numberOfItem, place.type)}`);
  c.emit(`if(${end})rt.itemAt=${end};`);
  store(c, place, single(value));
  c.emit(`if(!${end})${c.call(requireItemEnd)};`);
}

function numberOfItem(rt: Runtime, type: NumberType): number {
  findItem(rt);
  return numberItem(rt, type) as number;
}

/** Keeps the next item if it is a plain single, and gives where it ends, or else 0. */
function learnItem(rt: Runtime): number {
  const { itemAt, code } = rt;
  findItem(rt);
  let isPlain = true;
  const { type, value } = scanNumber(rt, SINGLE, () => (isPlain = false));
  if (isPlain && type !== DOUBLE && isItemEnd(rt)) code.dataItems.keep(itemAt, rt.itemAt, value as number);
  rt.itemAt = itemAt;
  return code.dataItems.ends[itemAt];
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
  const { program } = c.rt;
  const line = reference === undefined ? 0 : program.referencedNumber(reference);
  if (c.hot && program.indexOf(line) >= 0) c.emit(`rt.dataAt=${program.find(line)};`);
  else c.run(restoreTo, line);
}

function restoreTo(rt: Runtime, line: number): void {
  rt.dataAt = rt.program.find(line);
}
