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
  /** GOTO or GOSUB written as two words, if the text starts so. */
  spacedJump(text: string): Spelt | undefined;
  /** Whether a hex or octal constant starts here. */
  startsRadixConstant(text: Uint8Array, at: number): boolean;
  spellHex(digits: string): string;
  spellOctal(digits: string): string;
}
