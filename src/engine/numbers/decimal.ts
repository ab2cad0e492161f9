/** A number on its way to text: digits × 10^exponent. Each number system scales and rounds in its own way. */
export interface Decimal {
  /** -1, 0 or 1. */
  readonly sign: number;
  /** 0 if the number is zero. */
  readonly exponent: number;
  /** How many digits its type prints. */
  readonly count: number;
  /** What begins its type's exponent. */
  readonly letter: 'E' | 'D';
  /** Whether a USING field without an exponent gives up on it. */
  readonly isTooLargeForField: boolean;
  /**
   * `count` digits, rounded after the last `dropped` have given way to leading zeros. If rounding carries, the first
   * digit is ten, written as `10` or as `:`.
   */
  digits(dropped: number): string;
}

export const ZERO = 0x30;
const ZEROS = Array.from({ length: 8 }, (_, count) => '0'.repeat(count));

/** The whole part of n in up to eight digits, with leading zeros. */
export function padded(n: number, length: number): string {
  const digits = String(n | 0);
  return digits.length < length ? ZEROS[length - digits.length] + digits : digits;
}

/** The likes of E+07 and D-100. */
export function exponentText(exponent: number, { letter }: Decimal): string {
  const size = Math.abs(exponent);
  return letter + (exponent < 0 ? '-' : '+') + (size < 10 ? '0' : '') + String(size);
}

/** Keeps the low eight bits, signed: the originals count some powers of ten in one byte. */
export function signedByte(n: number): number {
  return (n << 24) >> 24;
}
