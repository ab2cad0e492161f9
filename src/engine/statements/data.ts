import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { type Place, store } from '../compiler/load-store.ts';
import { target } from '../compiler/places.ts';
import { single } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { DOUBLE, SINGLE, STRING } from '../numbers/types.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import { Token } from '../program/tokens.ts';
import type { DataItems } from '../runtime/data-items.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { isItemEnd, numberItem, readItem, scanNumber, scanString } from './items.ts';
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
    if (c.hot && place.type !== DOUBLE) readKnownItem(c, place);
    else readInFull(c, place);
  } while (c.text.accept(','));
  c.text.expectEnd();
  c.emit('rt.dataAt=rt.itemAt;');
}

function readInFull(c: Compiler, place: Place): void {
  c.run(findItem);
  readItem(c, place, true);
  c.run(requireItemEnd);
}

/** A region reads the text of each item only once. One that warns or fails is not kept, and is read in full each time. */
function readKnownItem(c: Compiler, place: Place): void {
  const isString = place.type === STRING;
  const items = c.rt.code.dataItems[isString ? 'strings' : 'numbers'];
  const from = c.temporary('rt.itemAt');
  const end = c.temporary(`${c.link(items.ends)}[${from}]||${c.call(learnItem, c.link(items), `${isString}`)}`);
  const known = `${c.link(items.values)}[${from}]`;
  c.emit(`if(${end})rt.itemAt=${end};`);
  if (isString) {
    c.emit(`if(${end})strings.describe(${place.address},${known}&255,${known}>>8);else{`);
    readInFull(c, place);
    return c.emit('}');
  }
  store(c, place, single(c.temporary(`${end}?${known}:(${c.call(findItem)},${c.call(numberItem, place.type)})`)));
  c.emit(`if(!${end})${c.call(requireItemEnd)};`);
}

/** Keeps the next item if it is plain, and gives where it ends, or else 0. A string is kept as its address and length. */
function learnItem(rt: Runtime, items: DataItems, isString: boolean): number {
  const { itemAt } = rt;
  let value: number | undefined;
  findItem(rt);
  if (isString) {
    const { start, end } = scanString(rt, true);
    value = (start << 8) | ((end - start) & 0xff);
  } else {
    let warns = false;
    const number = scanNumber(rt, SINGLE, () => (warns = true));
    if (!warns && number.type !== DOUBLE) value = number.value as number;
  }
  if (value !== undefined && isItemEnd(rt)) items.keep(itemAt, rt.itemAt, value);
  rt.itemAt = itemAt;
  return items.ends[itemAt];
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
