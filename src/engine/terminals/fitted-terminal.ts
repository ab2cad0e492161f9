import { toBytes, toText } from '../bytes.ts';
import { EscapeFilter } from '../console/escape-filter.ts';
import { guessTerminal } from './guess.ts';
import type { TerminalChoice, TerminalKind } from './kinds.ts';
import { Translator } from './translator.ts';

/** Before BASIC's prompt, or the message that leads to it. */
const PROGRAM_END = /(?<=\n)(?=(?:[^\x1b\r\n]+ in \d+\r\n)?Ok\r\n)/;

/** The terminal that the program is given, whatever the real one is. */
export class FittedTerminal {
  kind: TerminalKind = 'ansi';
  private readonly escapes = new EscapeFilter();
  private translator: Translator | undefined;
  private lastCharacter = '';

  constructor(readonly choice: TerminalChoice) {
    if (choice !== 'auto') this.become(choice);
  }

  /** How many rows it needs, if it has a fixed number. */
  get rows(): number | undefined {
    return this.translator?.rows;
  }

  /** Guesses again, unless a terminal was chosen. A program that another has loaded may use codes that it was left. */
  follow(listing: string, isChained: boolean): void {
    if (this.choice === 'auto') this.become(guessTerminal(listing, isChained ? this.kind : 'ansi'));
  }

  /** Gives text with only those ANSI sequences that move the cursor, erase and set attributes. */
  filter(bytes: Uint8Array): string {
    const { translator } = this;
    if (!translator) return this.escapes.filter(bytes);
    // The line before the prompt may have ended in an earlier call.
    const before = this.lastCharacter;
    const text = before + toText(bytes);
    this.lastCharacter = text.slice(-1);
    const parts = text.split(PROGRAM_END);
    parts[0] = parts[0].slice(before.length);
    return parts.map((part, i) => (i > 0 ? translator.endModes() : '') + translator.filter(toBytes(part))).join('');
  }

  /** For when the program has ended. */
  endModes(): string {
    return this.translator?.endModes() ?? '';
  }

  /** For when something else has moved the cursor up or down. */
  forgetRow(): void {
    this.translator?.forgetRow();
  }

  private become(kind: TerminalKind): void {
    if (kind !== this.kind) this.translator = kind === 'ansi' ? undefined : new Translator(kind);
    this.kind = kind;
  }
}
