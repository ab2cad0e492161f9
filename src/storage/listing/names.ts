const STEM_LENGTH = 6;
const EXTENSION_LENGTH = 3;

/** A host's file name as an ISIS-II name, 6.3 letters and digits. It is numbered if that name is taken. */
export function shortName(hostName: string, taken: Iterable<string> = []): string {
  const base = hostName.split(/[/\\]/).at(-1) ?? '';
  const dot = base.lastIndexOf('.');
  const stem = lettersAndDigits(dot > 0 ? base.slice(0, dot) : base) || 'FILE';
  const extension = dot > 0 ? lettersAndDigits(base.slice(dot + 1)).slice(0, EXTENSION_LENGTH) : '';
  const unavailable = new Set(taken);
  for (let count = 1; ; count++) {
    const number = count === 1 ? '' : String(count);
    const name = stem.slice(0, STEM_LENGTH - number.length) + number + (extension && `.${extension}`);
    if (!unavailable.has(name)) return name;
  }
}

function lettersAndDigits(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
}
