/** A drive holds CP/M's names. ISIS-II knows a file by a short name, which most files' own names already are. */

export const LONG_STEM = 8;
export const SHORT_STEM = 6;
export const EXTENSION_LENGTH = 3;

/** Up to 8.3 printable characters, in either case. Neither part ends in a blank, as a directory pads with those. */
export function isStoredName(name: string): boolean {
  return /^[ -~]+$/.test(name) && /^[^.]{0,7}[^. ](\.[^.]{0,2}[^. ])?$/.test(name);
}

/** Up to 6.3 capitals and digits. */
export function isShortName(name: string): boolean {
  return /^[A-Z0-9]{1,6}(\.[A-Z0-9]{1,3})?$/.test(name);
}

/** Any name cut down to capitals and digits, and numbered if that is taken. */
export function shortened(name: string, isTaken: (name: string) => boolean, stemLength = SHORT_STEM): string {
  const dot = name.lastIndexOf('.');
  const stem = lettersAndDigits(dot > 0 ? name.slice(0, dot) : name) || 'FILE';
  const extension = dot > 0 ? lettersAndDigits(name.slice(dot + 1)).slice(0, EXTENSION_LENGTH) : '';
  return numbered(stem + (extension && `.${extension}`), isTaken, stemLength);
}

/** `name` itself, or else the first of NAME2.EXT, NAME3.EXT and so on that is not taken. */
export function numbered(name: string, isTaken: (name: string) => boolean, stemLength: number): string {
  const [stem, extension = ''] = name.split(/(?=\.)/);
  for (let count = 1; ; count++) {
    const number = count === 1 ? '' : String(count);
    const candidate = stem.slice(0, stemLength - number.length) + number + extension;
    if (!isTaken(candidate)) return candidate;
  }
}

function lettersAndDigits(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
}
