/** The words that ASM80 keeps for itself. */
import { M } from '../i8080/registers.ts';
import { INSTRUCTIONS, REGISTER_NAMES } from './instructions.ts';
import { INFIX, PREFIX } from './operators.ts';

export type WordKind = 'instruction' | 'directive' | 'register' | 'operator' | 'name';

const SIGNIFICANT_CHARACTERS = 6;

export const REGISTERS: ReadonlyMap<string, number> = new Map([
  ...REGISTER_NAMES.map((name, number) => [name, number] as const),
  ['SP', M],
  ['PSW', M],
]);

const DIRECTIVES = new Set('ORG EQU SET DB DW DS IF ELSE ENDIF END NAME PUBLIC CSEG ASEG PAGE INPAGE'.split(' '));

/** Reserved words that we lack, and why. */
export const LACKING: ReadonlyMap<string, string> = new Map([
  ['DSEG', 'put the data in the CSEG, or after an ORG'],
  ['EXTRN', 'there is no linker, so give the address with EQU'],
  ['STKLN', 'there is no stack segment, so make room with DS'],
  ['STACK', "it is ASM80's word for the stack segment, so give yours another name"],
  ['MEMORY', "it is ASM80's word for the free memory, so use a label of another name"],
  ['RIM', "it is the 8085's, not the 8080's"],
  ['SIM', "it is the 8085's, not the 8080's"],
]);

/** ASM80 reserves these only under $MACROFILE, so they are free to be names. */
export const MACRO_OPENERS: ReadonlySet<string> = new Set(['MACRO', 'REPT', 'IRP', 'IRPC']);
export const MACRO_WORDS: ReadonlySet<string> = new Set([...MACRO_OPENERS, 'ENDM', 'EXITM', 'LOCAL']);

/** What a word is known by. */
export function keyOf(word: string): string {
  return word.slice(0, SIGNIFICANT_CHARACTERS).toUpperCase();
}

export function kindOfWord(key: string): WordKind {
  if (INSTRUCTIONS.has(key)) return 'instruction';
  if (DIRECTIVES.has(key) || LACKING.has(key)) return 'directive';
  if (REGISTERS.has(key)) return 'register';
  return INFIX.has(key) || PREFIX.has(key) ? 'operator' : 'name';
}
