/** The protected format of Microsoft's 5.21: the internal format under another first byte, enciphered. */
import { IMAGE_MARK, PROTECTED_MARK } from './image.ts';

const LONG_KEY = [0xe1, 0x87, 0x23, 0x34, 0x58, 0x87, 0x99, 0x26, 0x65, 0x86, 0x1e, 0xd7, 0xfb];
const SHORT_KEY = [0x2f, 0xc1, 0xfe, 0x7b, 0x84, 0x6e, 0x02, 0x78, 0x3b, 0xd7, 0x4a];

export function encipher(image: Uint8Array): Uint8Array {
  return recode(image, PROTECTED_MARK, LONG_KEY, SHORT_KEY);
}

export function decipher(file: Uint8Array): Uint8Array {
  return recode(file, IMAGE_MARK, SHORT_KEY, LONG_KEY);
}

/** Each byte loses what is left of one key's round, meets both keys, and gains what is left of the other's. */
function recode(bytes: Uint8Array, mark: number, first: number[], second: number[]): Uint8Array {
  return bytes.map((byte, at) => {
    if (at === 0) return mark;
    const [a, b] = [(at - 1) % first.length, (at - 1) % second.length];
    return ((byte - (first.length - a)) ^ first[a] ^ second[b]) + (second.length - b);
  });
}
