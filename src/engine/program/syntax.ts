import type { MemoryMap } from '../memory/layout.ts';
import type { NameRules } from '../memory/names.ts';
import type { NumberSystem } from '../numbers/system.ts';
import type { Keywords, Spelt } from './keywords.ts';

/** How a dialect spells a program and stores it: all that is needed to tokenise, list, save and read one. */
export interface Syntax {
  keywords: Keywords;
  names: NameRules;
  numbers: NumberSystem;
  memoryMap: MemoryMap;
  /** The most characters that can be typed on a line. */
  longestLine: number;
  /** How a line feed inside a line is listed. */
  continuation: string;
  /** Whether a line number ends before a digit that would make it too large. Otherwise that is a syntax error. */
  splitsLongLineNumbers: boolean;
  /** Whether digits after `?` are a number, whatever came before it. */
  shorthandIsKeyword: boolean;
  /** Whether a listed line that starts with a tab has no blank after its number. */
  tabReplacesBlank: boolean;
  /** The keyword that starts at a letter of typed text, if one does. */
  keywordAt(text: Uint8Array, at: number): Spelt | undefined;
  /** Where keywords are next looked for, after a letter that starts none. */
  afterName(text: Uint8Array, at: number): number;
  /** What LIST shows after a line's number. */
  list(syntax: Syntax, tokens: Uint8Array): string;
  /** Whether a hex or octal constant starts here. */
  startsRadixConstant(text: Uint8Array, at: number): boolean;
  spellHex(digits: string): string;
  spellOctal(digits: string): string;
}
