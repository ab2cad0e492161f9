import type { CursorKey } from '../console/keyboard.ts';

const TERMINAL_KINDS = ['ansi', 'adm3a', 'h19'] as const;
export type TerminalKind = (typeof TERMINAL_KINDS)[number];

/** A terminal, or whichever the program seems to be written for. */
export const TERMINAL_CHOICES = ['auto', ...TERMINAL_KINDS] as const;
export type TerminalChoice = (typeof TERMINAL_CHOICES)[number];

const SENT: Record<TerminalKind, Partial<Record<CursorKey, string>>> = {
  ansi: { up: '\x1b[A', down: '\x1b[B', right: '\x1b[C', left: '\x1b[D' },
  adm3a: { up: '\x0b', down: '\n', left: '\b', right: '\x0c', home: '\x1e' },
  h19: { up: '\x1bA', down: '\x1bB', right: '\x1bC', left: '\x1bD', home: '\x1bH' },
};

/**
 * What a terminal sends to a program for a key. Most would take ANSI's three bytes for typing, so those go only to a
 * listing that polls the keyboard and addresses the screen.
 */
export function sentFor(key: CursorKey, terminal: TerminalKind, listing = ''): string {
  if (key === 'delete') return '\x7f';
  const isExpected = terminal !== 'ansi' || (listing.includes('INKEY$') && listing.includes('CHR$(27)'));
  return (isExpected && SENT[terminal][key]) || '';
}

/** The cursor key of what a terminal of today sends, whichever mode it is in and whatever is held down with it. */
export function cursorKeyOf(sequence: string): CursorKey | undefined {
  const [, letter, number] = /^\x1b[[O](?:[\d;]*([A-Z])|(\d+)[\d;]*~)$/.exec(sequence) ?? [];
  return KEY_CODES[letter ?? number];
}

const KEY_CODES: Partial<Record<string, CursorKey>> = {
  ...{ A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end' },
  ...{ 1: 'home', 7: 'home', 4: 'end', 8: 'end', 3: 'delete' },
};
