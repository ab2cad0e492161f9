import { Complaint, diskPathOf } from './words.ts';

const STEM = 6;
const EXTENSION = 3;

/** A file name in which `?` stands for one character and `*` for the rest of the name or extension. */
export class Pattern {
  readonly drive: number;
  private readonly template: string;

  constructor(readonly word: string) {
    // With a letter for each wild character, it has to be an ordinary name.
    if (/\*[^.]/.test(word)) throw new Complaint(word, 'INCORRECTLY SPECIFIED FILE');
    try {
      this.drive = diskPathOf(word.replace(/[*?]/g, 'A')).drive;
    } catch (error) {
      throw isWild(word) ? new Complaint(word, 'INCORRECTLY SPECIFIED FILE') : error;
    }
    this.template = inColumns(word.replace(/^:..:/, ''));
  }

  matches(name: string): boolean {
    return [...inColumns(name)].every((character, i) => {
      const wanted = this.template[i];
      return wanted === '*' || wanted === character || (wanted === '?' && character !== ' ');
    });
  }

  /** This pattern with its wild places filled from `name`. */
  rename(name: string): string {
    const columns = this.template.replace(/[*?]/g, (_, i: number) => inColumns(name)[i]);
    return `${columns.slice(0, STEM)}.${columns.slice(STEM)}`.replace(/ |\. *$/g, '');
  }
}

export function isWild(word: string): boolean {
  return /[*?]/.test(word);
}

/** The nine characters of a directory entry. */
function inColumns(name: string): string {
  const [stem, extension = ''] = name.split('.');
  const fill = (part: string, width: number): string => part.padEnd(width, part.endsWith('*') ? '*' : ' ');
  return fill(stem, STEM) + fill(extension, EXTENSION);
}
