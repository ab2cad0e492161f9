import { BasicError, ErrorCode } from '../../errors.ts';
import { isDigit, type Scanner } from '../scanner.ts';

const signed = (word: number): number => (word << 16) >> 16;

/** Reads the likes of &HFF, &O17 and &17, from the `&`. */
export function readAfterAmpersand(text: Scanner): { value: number; radix: 8 | 16 } {
  const letter = text.advance();
  if (letter === 'H' || letter === 'O') text.at++;
  return letter === 'H' ? { value: readHex(text), radix: 16 } : { value: readOctal(text), radix: 8 };
}

/** Up to four digits. Unlike in other numbers, a blank ends them. */
function readHex(text: Scanner): number {
  let value = 0;
  for (let count = 0; /[0-9A-F]/.test(text.current); count++, text.at++) {
    if (count === 4) throw new BasicError(ErrorCode.Overflow);
    value = value * 16 + parseInt(text.current, 16);
  }
  return signed(value);
}

function readOctal(text: Scanner): number {
  let value = 0;
  for (let digit = text.skipBlanks(); isDigit(digit); digit = text.advance()) {
    if (digit > '7') throw new BasicError(ErrorCode.Syntax);
    value = value * 8 + Number(digit);
    if (value > 0xffff) throw new BasicError(ErrorCode.Overflow);
  }
  return signed(value);
}
