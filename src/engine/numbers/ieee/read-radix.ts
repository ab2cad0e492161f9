import { BasicError, ErrorCode } from '../../errors.ts';
import { isDigit, type Scanner } from '../scanner.ts';

function isHexDigit(character: string): boolean {
  const code = character.charCodeAt(0);
  return isDigit(character) || (code >= 0x41 && code <= 0x46);
}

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

function signed(word: number): number {
  return (word << 16) >> 16;
}

/** Up to four digits after an optional zero. Unlike in other numbers, a blank ends them. */
export function readHex(text: Scanner): number {
  let value = 0;
  text.accept('0');
  for (let count = 0; isHexDigit(text.current); count++, text.at++) {
    if (count === 4) throw new BasicError(ErrorCode.Overflow);
    value = value * 16 + parseInt(text.current, 16);
  }
  text.accept('H');
  return signed(value);
}

export function readOctal(text: Scanner): number {
  let value = 0;
  for (let digit = text.skipBlanks(); isDigit(digit); digit = text.advance()) {
    if (digit > '7') throw new BasicError(ErrorCode.Syntax);
    value = value * 8 + Number(digit);
    if (value > 0xffff) throw new BasicError(ErrorCode.Overflow);
  }
  if (!text.accept('Q')) text.accept('O');
  return signed(value);
}
