import { toBytes, toText } from '../../engine/bytes.ts';
import { EscapeFilter } from '../../engine/console/escape-filter.ts';
import { guessTerminal } from '../../engine/terminals/guess.ts';
import type { TerminalChoice, TerminalKind } from '../../engine/terminals/kinds.ts';
import { Translator } from '../../engine/terminals/translator.ts';

/** Before BASIC's prompt, or the message that leads to it. */
const PROGRAM_END = /(?<=\n)(?=(?:[^\x1b\r\n]+ in \d+\r\n)?Ok\r\n)/;

/** The terminal that the program is given, whatever the real one is. */
export class FittedTerminal {
  kind: TerminalKind = 'ansi';
  private readonly escapes = new EscapeFilter();
  private translator: Translator | undefined;

  constructor(private readonly choice: TerminalChoice) {
    if (choice !== 'auto') this.become(choice);
  }

  follow(listing: string, isChained: boolean): void {
    if (this.choice === 'auto') this.become(guessTerminal(listing, isChained ? this.kind : 'ansi'));
  }

  /** Gives text with only those ANSI sequences that move the cursor, erase and set attributes. */
  filter(bytes: Uint8Array): string {
    const { translator } = this;
    if (!translator) return this.escapes.filter(bytes);
    const parts = toText(bytes).split(PROGRAM_END);
    return parts.map((part, i) => (i > 0 ? translator.endModes() : '') + translator.filter(toBytes(part))).join('');
  }

  private become(kind: TerminalKind): void {
    if (kind !== this.kind) this.translator = kind === 'ansi' ? undefined : new Translator(kind);
    this.kind = kind;
  }
}
