import { DOUBLE, INTEGER, SINGLE, STRING, type ValueType } from '../numbers/types.ts';
import { isDigit, isLetter } from '../program/tokens.ts';

/** A variable's two letters and type, and whether it is a function's, packed into a small number. */
export type Name = number;

export const NAME_COUNT = 1 << 14;
const FUNCTION_BIT = 1 << 13;
const FUNCTION_MARK = 0x80;
const TYPES: readonly ValueType[] = [INTEGER, STRING, SINGLE, DOUBLE];

export const SUFFIX_TYPES: Readonly<Record<string, ValueType>> = { '%': INTEGER, $: STRING, '!': SINGLE, '#': DOUBLE };

export function makeName(first: number, second: number, type: ValueType): Name {
  return ((first - 0x41) << 8) | ((second && second - 0x2f) << 2) | TYPES.indexOf(type);
}

export function asFunctionName(name: Name): Name {
  return name | FUNCTION_BIT;
}

export function isFunctionName(name: Name): boolean {
  return (name & FUNCTION_BIT) !== 0;
}

export function typeOf(name: Name): ValueType {
  return TYPES[name & 3];
}

/** The three bytes that head a variable in memory. */
export function nameBytes(name: Name): [type: ValueType, second: number, first: number] {
  const second = (name >> 2) & 0x3f;
  return [
    typeOf(name),
    second && second + 0x2f,
    0x41 + ((name >> 8) & 0x1f) + (isFunctionName(name) ? FUNCTION_MARK : 0),
  ];
}

/** The name that heads a variable, unless a POKE has made it one that no program can spell. */
export function nameAt(bytes: Uint8Array, at: number): Name | undefined {
  const type = TYPES.find((known) => known === bytes[at]);
  const second = bytes[at + 1];
  const first = bytes[at + 2] & ~FUNCTION_MARK;
  if (!type || !isLetter(first) || (second && !isLetter(second) && !isDigit(second))) return undefined;
  return makeName(first, second, type) | (bytes[at + 2] & FUNCTION_MARK ? FUNCTION_BIT : 0);
}

/** As a person would write it; a single has no suffix. */
export function spellName(name: Name): string {
  const [type, second, first] = nameBytes(name);
  const suffix = type === SINGLE ? '' : Object.keys(SUFFIX_TYPES)[TYPES.indexOf(type)];
  return String.fromCharCode(first) + (second ? String.fromCharCode(second) : '') + suffix;
}
