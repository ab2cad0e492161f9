/** Code for the operations on strings that programs spend their time in. Each works on slices where it can. */
import { ErrorCode } from '../errors.ts';
import { CHARACTERS } from '../memory/layout.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import {
  allocate,
  assignString,
  compareStrings,
  concatenate,
  firstByte,
  lengthOf,
  literal,
  middle,
  right,
} from '../runtime/string-operations.ts';
import type { Code, Compiler } from './compiler.ts';
import { asString, string, toByte, type Value } from './value.ts';

export function literalString(c: Compiler, length: number, address: number): Value {
  if (!c.isDirect && c.slices.admit())
    return c.slices.add({ length: `${length}`, address: `${address}`, room: 'none' });
  return string(c.temporary(c.call(literal, length, address)));
}

/** CHR$. The room is taken even if the argument then proves illegal. */
export function characterString(c: Compiler, code: Value): Value {
  if (code.type !== STRING && c.slices.admit()) {
    c.slices.reserve('1');
    return c.slices.add({ length: '1', address: `${CHARACTERS}+${toByte(c, code)}`, room: 'kept' });
  }
  const address = c.temporary(c.call(allocate, 1));
  c.emit(`bytes[${address}]=${toByte(c, code)};`);
  return string(c.temporary(c.call(literal, 1, address)));
}

/** `count` characters from a position, counted from 1, or without one the last so many. */
export function partOfString(c: Compiler, source: Value, count: Code, position?: Code): Value {
  const [whole] = ((source.slice?.room ?? 'none') === 'none' && c.slices.admit() && c.slices.take(source)) || [];
  if (!whole) {
    return string(
      c.temporary(
        position === undefined ? c.call(right, source.code, count) : c.call(middle, source.code, position, count),
      ),
    );
  }
  const skipped = c.temporary(
    position === undefined ? `${whole.length}>${count}?${whole.length}-${count}:0` : `${position}-1`,
  );
  const rest = c.temporary(`${whole.length}-${skipped}`);
  const length = c.temporary(`${rest}>=${count}?${count}:${rest}>0?${rest}:0`);
  c.slices.reserve(length);
  return c.slices.add({ length, address: `${whole.address}+${skipped}`, room: 'kept' });
}

export function joinedStrings(c: Compiler, first: Value, second: Value): Value {
  const { slices } = c;
  const isSimple = slices.areOnly(first, second) && [first, second].every(({ slice }) => slice?.room !== 'filled');
  const [a, b] = (isSimple && slices.admit() && slices.take(first, second)) || [];
  if (!a) return string(c.temporary(c.call(concatenate, first.code, asString(second))));
  const length = c.temporary(`${a.length}+${b.length}`);
  c.emit(`if(${length}>${LONGEST_STRING})${c.raise(ErrorCode.StringTooLong)};`);
  // The operands' own room lies above the result's, and so stays taken until the next collection.
  slices.reserve(length, a, b);
  const address = c.temporary('strings.frontier+1');
  slices.copy(a, address);
  slices.copy(b, `${address}+${a.length}`);
  return slices.add({ length, address, room: 'filled' });
}

/** Code for a number that is 0 if two strings are the same, and unless `forEquality` has the sign of their order. */
export function comparedStrings(c: Compiler, first: Value, second: Value, forEquality: boolean): string {
  const [a, b] = c.slices.take(first, second) ?? [];
  if (!a) return c.temporary(c.call(compareStrings, first.code, asString(second)));
  c.slices.release(a, b);
  const order = `strings.compare(${a.address},${a.length},${b.address},${b.length})`;
  if (!forEquality) return c.temporary(order);
  const differ = `${a.length}!==${b.length}||${a.length}!==0&&bytes[${a.address}]!==bytes[${b.address}]`;
  return c.temporary(`${differ}?1:${a.length}<2?0:${order}`);
}

export function lengthOfString(c: Compiler, value: Value): string {
  const [slice] = c.slices.take(value) ?? [];
  if (!slice) return c.call(lengthOf, asString(value));
  c.slices.release(slice);
  return slice.length;
}

export function firstOfString(c: Compiler, value: Value): string {
  const [slice] = c.slices.take(value) ?? [];
  if (!slice) return c.call(firstByte, asString(value));
  c.slices.release(slice);
  c.emit(`if(${slice.length}===0)${c.raise(ErrorCode.IllegalFunctionCall)};`);
  return `bytes[${slice.address}]`;
}

export function assignToString(c: Compiler, variable: string, value: Value): void {
  const [slice] = (value.slice && c.slices.take(value)) ?? [];
  if (!slice) return c.run(assignString, variable, asString(value));
  const address = c.slices.fill(slice);
  c.emit(`bytes[${variable}]=${slice.length};view.setUint16(${variable}+1,${address},true);`);
}
