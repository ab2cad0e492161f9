/** Reading the words of an ISIS-II command. */
import { BasicError } from '../../../errors.ts';
import type { DiskPath, Path } from '../../../files/path.ts';
import { parsePath } from '../path.ts';

/** Ends a command with a message in ISIS-II's form: what is at fault, then why. */
export class Complaint extends Error {
  constructor(
    culprit: string,
    readonly reason: string,
  ) {
    super(` ${culprit}, ${reason}`);
  }
}

/** The words of a command, in upper case. A comma is a word, and `NAME(value)` is one. */
export class Words {
  private readonly words: string[];
  /** All that follows the command's name, as it was typed. */
  readonly tail: string;

  constructor(line: string) {
    const [, name, tail] = /^\s*([^\s,;(\x1b]*)(.*)/s.exec(line)!;
    const text = tail.toUpperCase().replace(/[;\x1b].*/s, '');
    const rest = text.replace(/\s*\(\s*(\S*?)\s*\)/g, '($1) ').match(/,|[^\s,]+/g) ?? [];
    this.words = name ? [name.toUpperCase(), ...rest] : rest;
    this.tail = tail;
  }

  get isEmpty(): boolean {
    return this.words.length === 0;
  }

  /** Empty at the end. */
  next(): string {
    return this.words.shift() ?? '';
  }

  accept(word: string): boolean {
    return this.words[0] === word && this.next() === word;
  }

  expect(word: string): void {
    if (!this.accept(word)) throw new Complaint(this.next(), 'INVALID SYNTAX');
  }

  /** The rest, each of which must be one of the letters. */
  switches(letters: string): string[] {
    const stranger = this.words.find((word) => word.length > 1 || !letters.includes(word));
    if (stranger) throw new Complaint(stranger, 'UNRECOGNIZED SWITCH');
    return this.words.splice(0);
  }

  expectEnd(): void {
    if (!this.isEmpty) throw new Complaint(this.next(), 'INVALID SYNTAX');
  }

  /** Reads `keyword(address)`, if it comes next. */
  address(keyword: string): number | undefined {
    if (!this.words[0]?.startsWith(`${keyword}(`)) return undefined;
    const word = this.next();
    const [, hex, decimal] = /\((?:([0-9A-F]+)H|(\d+))\)$/.exec(word) ?? [];
    const address = hex ? parseInt(hex, 16) : Number(decimal);
    if (!(address <= 0xffff)) throw new Complaint(word, 'INVALID SYNTAX');
    return address;
  }
}

export function pathOf(word: string): Path {
  if (!word) throw new Complaint(word, 'MISSING FILENAME');
  try {
    if (/^[A-Z0-9.:]+$/.test(word)) return parsePath(word);
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
  }
  throw new Complaint(word, 'INCORRECTLY SPECIFIED FILE');
}

export function diskPathOf(word: string): DiskPath {
  const path = pathOf(word);
  if ('device' in path) throw new Complaint(word, 'NON-DISK DEVICE');
  return path;
}
