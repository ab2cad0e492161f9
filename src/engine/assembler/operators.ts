/** ASM80's operators. Values are unsigned, and the caller cuts each result to 16 bits. */

export const Precedence = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, byte: 7 } as const;

export interface Operator {
  precedence: number;
  apply(left: number, right: number): number;
}

const TRUE = 0xffff;
const WORD_BITS = 16;

function comparison(holds: (left: number, right: number) => boolean): Operator {
  return { precedence: Precedence.comparison, apply: (left, right) => (holds(left, right) ? TRUE : 0) };
}

/** Only the low byte of the count is looked at. */
function shift(by: (word: number, count: number) => number): Operator {
  return { precedence: Precedence.product, apply: (word, count) => by(word, Math.min(count & 0xff, WORD_BITS)) };
}

export const INFIX: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['OR', { precedence: Precedence.or, apply: (left, right) => left | right }],
  ['XOR', { precedence: Precedence.or, apply: (left, right) => left ^ right }],
  ['AND', { precedence: Precedence.and, apply: (left, right) => left & right }],
  ['EQ', comparison((left, right) => left === right)],
  ['NE', comparison((left, right) => left !== right)],
  ['LT', comparison((left, right) => left < right)],
  ['LE', comparison((left, right) => left <= right)],
  ['GT', comparison((left, right) => left > right)],
  ['GE', comparison((left, right) => left >= right)],
  ['+', { precedence: Precedence.sum, apply: (left, right) => left + right }],
  ['-', { precedence: Precedence.sum, apply: (left, right) => left - right }],
  ['*', { precedence: Precedence.product, apply: (left, right) => left * right }],
  ['/', { precedence: Precedence.product, apply: (left, right) => Math.floor(left / right) }],
  ['MOD', { precedence: Precedence.product, apply: (left, right) => left % right }],
  ['SHL', shift((word, count) => word << count)],
  ['SHR', shift((word, count) => word >> count)],
]);

/** These are applied with 0 on their left. */
export const PREFIX: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['NOT', { precedence: Precedence.not, apply: (_, word) => ~word }],
  ['+', { precedence: Precedence.sum, apply: (_, word) => word }],
  ['-', { precedence: Precedence.sum, apply: (_, word) => -word }],
  ['HIGH', { precedence: Precedence.byte, apply: (_, word) => word >> 8 }],
  ['LOW', { precedence: Precedence.byte, apply: (_, word) => word & 0xff }],
]);
