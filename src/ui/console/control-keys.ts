export const ESC = '\x1b';
export const RUBOUT = '\x7f';

/** The character that a letter gives with CONTROL held. */
export function control(letter: string): string {
  return String.fromCharCode(letter.charCodeAt(0) & 0x1f);
}
