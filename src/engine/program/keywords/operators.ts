import type { Keyword } from './keyword.ts';

/** The operators, tightest first. */
export const OPERATORS = {
  '^': {
    token: 0xf6,
    kind: 'operator',
    syntax: 'number ^ power',
    help: 'Raises to a power in single precision, inexactly even for whole powers: 5^3 is 124.9999.',
  },
  '*': { token: 0xf4, kind: 'operator', syntax: 'number * number', help: 'Multiplies.' },
  '/': { token: 0xf5, kind: 'operator', syntax: 'number / number', help: 'Divides, keeping the fraction.' },
  '\\': {
    token: 0xfd,
    kind: 'operator',
    syntax: 'number \\ number',
    help: 'Rounds both sides to integers, divides, and drops the fraction.',
  },
  MOD: {
    token: 0xfc,
    kind: 'operator',
    syntax: 'number MOD number',
    help: 'Gives the remainder of an integer division, with the sign of the left side.',
  },
  '+': {
    token: 0xf2,
    kind: 'operator',
    syntax: 'number + number | string + string',
    help: 'Adds numbers, or joins strings.',
  },
  '-': { token: 0xf3, kind: 'operator', syntax: '[number] - number', help: 'Subtracts, or changes a sign.' },
  '=': {
    token: 0xf0,
    kind: 'operator',
    syntax: 'value = value',
    help: 'Gives -1 if two numbers or strings are equal and otherwise 0, and also assigns in LET.',
  },
  '<': {
    token: 0xf1,
    kind: 'operator',
    syntax: 'value < value | value <= value | value <> value',
    help: 'Gives -1 if the left side is less and otherwise 0, and joins with = for "at most" or with > for "not equal".',
  },
  '>': {
    token: 0xef,
    kind: 'operator',
    syntax: 'value > value | value >= value',
    help: 'Gives -1 if the left side is greater and otherwise 0, and joins with = for "at least".',
  },
  NOT: {
    token: 0xd5,
    kind: 'operator',
    syntax: 'NOT number',
    help: 'Flips all 16 bits, which turns true (-1) into false (0) and back.',
  },
  AND: {
    token: 0xf7,
    kind: 'operator',
    syntax: 'number AND number',
    help: 'Keeps the bits that are set on both sides.',
  },
  OR: {
    token: 0xf8,
    kind: 'operator',
    syntax: 'number OR number',
    help: 'Keeps the bits that are set on either side.',
  },
  XOR: {
    token: 0xf9,
    kind: 'operator',
    syntax: 'number XOR number',
    help: 'Keeps the bits that are set on just one side.',
  },
  IMP: {
    token: 0xfb,
    kind: 'operator',
    syntax: 'number IMP number',
    help: 'Sets every bit but those that are set on the left and clear on the right.',
  },
  EQV: {
    token: 0xfa,
    kind: 'operator',
    syntax: 'number EQV number',
    help: 'Sets the bits that are the same on both sides.',
  },
} satisfies Record<string, Keyword>;
