import { doubleFromWords } from '../../src/engine/numbers/bits.ts';
import type { Double } from '../../src/engine/numbers/system.ts';
import type { Format } from './subject.ts';

let state = 1;
let format: Format;

/** Starts a repeatable run of arguments in the given format. */
export function seed(value: number, wanted: Format): void {
  state = value;
  format = wanted;
}

/** 32 random bits: a counter put through MurmurHash3's final mix. */
function word(): number {
  state = (state + 0x9e3779b9) | 0;
  let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}

export const between = (least: number, most: number): number => least + (word() % (most - least + 1));
export const pick = <T>(...choices: T[]): T => choices[between(0, choices.length - 1)];
const sign = (): number => word() & 0x80000000;
const maybe = (text: string): string => pick('', text);

/** Fraction bits that are mostly zeros or mostly ones, since ties and carries need those. */
function patternedWord(): number {
  const byte = (): number => pick(0, 0, 0, 0x80, 0x40, 0xff, 1, word() & 0xff);
  const bytes = (byte() << 24) | (byte() << 16) | (byte() << 8) | byte();
  return pick(0, -1, bytes, bytes, between(0, 3), word() << between(0, 31), ~(1 << between(0, 31)));
}

/** A single whose power of two lies in the given range. */
export function single(least = format.single[0], most = format.single[1], fraction = word): number {
  return (sign() ? -1 : 1) * (1 + (fraction() & 0x7fffff) / 2 ** 23) * 2 ** between(least, most);
}

/** A JavaScript number whose power of two lies in the given range. */
export function real(least: number, most: number, fraction = word): number {
  return doubleFromWords(sign() | ((between(least, most) + 1023) << 20) | (fraction() & 0xfffff), fraction());
}

export const widen = (x: number): Double => format.widen(x, pick(0, -1, word()));

export function double(least = format.double[0], most = format.double[1], fraction = word): Double {
  return format.widen(real(least, most, fraction), fraction());
}

export const integer = (): number => between(-32768, 32767) >> pick(0, 0, 4, 8, 12);

/** The likes of 0, 7, -12.5 and 3.14. */
const shortDecimal = (): number => integer() / pick(1, 1, 2, 10, 100, 1000, 1e6);

/** Just beside a power of ten, where printing carries. */
const nearPowerOfTen = (most: number, step: number): number => 10 ** between(-most, most) * (1 + between(-8, 8) * step);

export function everydaySingle(): number {
  return Math.fround(pick(single(-8, 8), single(-4, 17), shortDecimal(), shortDecimal()));
}

export function everydayDouble(): Double {
  return pick(double(-8, 8), double(-30, 55), widen(shortDecimal()), widen(shortDecimal()));
}

export function awkwardSingle(): number {
  const [bottom, top] = format.single;
  const [least, most] = pick([-26, 26], [-26, 26], [-1, 1], [bottom, bottom + 2], [top - 2, top], [bottom, top]);
  if (between(0, 50) === 0) return 0;
  return between(0, 7) ? single(least, most, patternedWord) : Math.fround(nearPowerOfTen(20, 2 ** -24));
}

export function awkwardDouble(): Double {
  const [bottom, top] = format.double;
  const [singleBottom, singleTop] = format.single;
  const [least, most] = pick(
    [-56, 56],
    [-20, 20],
    [-1, 1],
    [bottom, bottom + 22],
    [top - 2, top],
    [Math.max(singleBottom - 2, bottom), singleBottom + 1],
    [singleTop - 1, Math.min(singleTop + 1, top)],
  );
  if (between(0, 50) === 0) return pick(widen(0), format.zeroLike(double()));
  return between(0, 7)
    ? double(least, most, patternedWord)
    : widen(nearPowerOfTen(pick(20, mostDecimalExponent()), 2 ** -53));
}

const mostDecimalExponent = (): number => Math.floor(format.double[1] * Math.log10(2));

function repeat(least: number, most: number, piece: () => string): string {
  return Array.from({ length: between(least, most) }, piece).join('');
}

const digits = (least: number, most: number): string => repeat(least, most, () => String(between(0, 9)));

/** A well-formed unsigned number with up to `mostDigits` on each side of the point. */
export function decimalText(mostDigits: number, exponents: boolean): string {
  const mantissa = digits(1, mostDigits) + maybe(`.${maybe('000')}${digits(0, mostDigits)}`);
  const ending = pick(
    `E${pick('', '+', '-')}${between(0, 45)}`,
    `D${pick('', '+', '-')}${between(0, mostDecimalExponent() + 13)}`,
  );
  return mantissa + (exponents ? ending : pick('', '', '', '#', '!'));
}

/** Pieces of numbers in any order. */
export function jumbledText(): string {
  const piece = (): string => pick(...'  ..+-EEDedHhQOo#!%AFL0', '&', '&H', '&O', 'OR', 'ELSE', 'EQV', '32768', '\t');
  return repeat(1, 6, () => pick(piece(), digits(1, 3)));
}

/** A PRINT USING format that is one numeric field, with at times too many columns. */
export function fieldText(): string {
  const before = pick('#', '#', '##', '**', '$$', '**$') + repeat(0, pick(1, 5, 16), () => pick(...'#####,'));
  const after = `.${'#'.repeat(between(0, pick(2, 6, 16)))}`;
  const body = pick(before, before + after, before + after, `${after}#`) + pick('', '', '^^^^');
  return pick(body, body, `+${body}`, `${body}+`, `${body}-`);
}

export function jumbledField(): string {
  return repeat(0, 7, () => pick(...'####..,+-*$^ ', '**', '$$', '^^^^')) + pick('#', '#.', '#^^^');
}
