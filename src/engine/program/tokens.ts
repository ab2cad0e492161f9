import { KEYWORDS, type Spelling } from './keywords.ts';

/** Each keyword's token. A two-byte token is FFxxH. */
export const Token = Object.fromEntries(
  Object.entries(KEYWORDS).map(([spelling, { token }]) => [spelling, token]),
) as Record<Spelling, number>;

const SPELLINGS = new Map(Object.entries(Token).map(([spelling, token]) => [token, spelling as Spelling]));

export function spellingOf(token: number): Spelling | undefined {
  return SPELLINGS.get(token);
}

export const FUNCTION_PREFIX = 0xff;

/** The character or keyword token at `at`. */
export function tokenAt(bytes: Uint8Array, at: number): number {
  return bytes[at] === FUNCTION_PREFIX ? 0xff00 | bytes[at + 1] : (bytes[at] ?? 0);
}

/** The bytes that introduce a number in program text. */
export const Constant = {
  octal: 0x0b,
  hex: 0x0c,
  /** A line number that a jump has replaced by the address before its line. */
  linePointer: 0x0d,
  lineNumber: 0x0e,
  byte: 0x0f,
  /** 0; the next nine are 1 to 9. */
  zero: 0x11,
  word: 0x1c,
  single: 0x1d,
  double: 0x1f,
} as const;

export const Char = {
  bell: 7,
  backspace: 8,
  tab: 9,
  lineFeed: 10,
  return: 13,
  controlZ: 0x1a,
  escape: 0x1b,
  space: 0x20,
  quote: 0x22,
  comma: 0x2c,
  colon: 0x3a,
  rubout: 0x7f,
} as const;

export function isBlank(byte: number): boolean {
  return byte === Char.space || byte === Char.tab || byte === Char.lineFeed;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isLetter(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

export function upperCase(byte: number): number {
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
}

export function isConstant(byte: number): boolean {
  return byte >= Constant.octal && byte <= Constant.double;
}

export function isLineReference(byte: number): boolean {
  return byte === Constant.lineNumber || byte === Constant.linePointer;
}

/** The size of the character, keyword or constant that starts with `byte`. */
export function tokenSize(byte: number): number {
  if (byte === FUNCTION_PREFIX || byte === Constant.byte) return 2;
  if (byte === Constant.single) return 5;
  if (byte === Constant.double) return 9;
  return byte === Constant.word || (byte >= Constant.octal && byte <= Constant.lineNumber) ? 3 : 1;
}
