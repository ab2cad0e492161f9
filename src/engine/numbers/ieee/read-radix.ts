import { isHexDigit, readHexDigits, readOctalDigits } from '../digit-reader.ts';
import type { Scanner } from '../scanner.ts';

/** Looks past hex digits and blanks for H, Q, or an O that does not begin OR. The scanner does not move. */
export function findRadix(text: Scanner): 8 | 10 | 16 {
  const start = text.at;
  let letter = text.skipBlanks();
  while (isHexDigit(letter)) letter = text.advance();
  const isOctal = letter === 'Q' || (letter === 'O' && text.peek() !== 'R');
  text.at = start;
  if (letter === 'H') return 16;
  return isOctal ? 8 : 10;
}

/** Up to four digits after an optional zero. */
export function readHex(text: Scanner): number {
  text.accept('0');
  const value = readHexDigits(text);
  text.accept('H');
  return value;
}

export function readOctal(text: Scanner): number {
  const value = readOctalDigits(text);
  if (!text.accept('Q')) text.accept('O');
  return value;
}
