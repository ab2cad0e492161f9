import { upperCase } from '../characters.ts';
import { CLAUSES } from './keywords/clauses.ts';
import { COMMANDS } from './keywords/commands.ts';
import { FUNCTIONS } from './keywords/functions.ts';
import type { Keyword } from './keywords/keyword.ts';
import { OPERATORS } from './keywords/operators.ts';
import { STATEMENTS } from './keywords/statements.ts';

export type { Keyword, KeywordKind } from './keywords/keyword.ts';

/** What the dialects share. One that gives a keyword another token or meaning says so in its own table. */
export const COMMON_KEYWORDS = { ...COMMANDS, ...STATEMENTS, ...CLAUSES, ...FUNCTIONS, ...OPERATORS };

export type Spelling = string;

/** One dialect's keywords. The tokeniser, the editor, the help pane and the reference page all read this. */
export class Keywords {
  private readonly spellings: ReadonlyMap<number, Spelling>;
  private readonly byFirstCharacter: [Spelling, Keyword][][] = [];

  constructor(readonly all: Readonly<Record<Spelling, Keyword>>) {
    // Longest first, so that INPUT is not read as INP.
    const entries = Object.entries(all).sort(([a], [b]) => b.length - a.length);
    this.spellings = new Map(entries.map(([spelling, { token }]) => [token, spelling]));
    for (const entry of entries) (this.byFirstCharacter[entry[0].charCodeAt(0)] ??= []).push(entry);
  }

  tokenOf(spelling: Spelling): number | undefined {
    return this.all[spelling]?.token;
  }

  spellingOf(token: number): Spelling | undefined {
    return this.spellings.get(token);
  }

  /** The longest keyword that typed text spells at `at`, in either case. */
  speltAt(text: Uint8Array, at: number): Spelt | undefined {
    for (const [spelling, { token }] of this.byFirstCharacter[upperCase(text[at])] ?? []) {
      let length = 1;
      while (length < spelling.length && upperCase(text[at + length]) === spelling.charCodeAt(length)) length++;
      if (length === spelling.length) return { token, length };
    }
    return undefined;
  }
}

/** A keyword's token, and how many characters stood for it. */
export interface Spelt {
  token: number;
  length: number;
  /** A token that is stored after it, though nobody typed it. */
  follower?: number;
}

/** Keywords with some of their parts changed. */
export function amended(
  keywords: Readonly<Record<Spelling, Keyword>>,
  changes: Record<Spelling, Partial<Keyword>>,
): Record<Spelling, Keyword> {
  return Object.fromEntries(
    Object.entries(keywords).map(([spelling, keyword]) => [spelling, { ...keyword, ...changes[spelling] }]),
  );
}
