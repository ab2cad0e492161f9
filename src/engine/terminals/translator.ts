import { toBytes } from '../bytes.ts';
import { EscapeFilter } from '../console/escape-filter.ts';
import { ADM_3A } from './adm3a.ts';
import type { Codes } from './codes.ts';
import { Glass, ROWS } from './glass.ts';
import { H19 } from './h19.ts';
import type { TerminalKind } from './kinds.ts';

const CODES = { adm3a: ADM_3A, h19: H19 };
const FIRST_GRAPHIC = 0x5e;
const LONGEST_ANSI = 64;

const COMMON_CONTROLS: Codes['controls'] = {
  '\x07': (glass) => glass.send('\x07'),
  '\b': (glass) => glass.backspace(),
  '\t': (glass) => glass.tab(),
  '\n': (glass) => glass.lineFeed(),
  '\r': (glass) => glass.carriageReturn(),
};

/** ANSI's ways to move the cursor, by their last character. */
const ANSI_MOVES: Codes['escapes'] = {
  A: (glass, count) => glass.moveBy(-count, 0),
  B: (glass, count) => glass.moveBy(count, 0),
  C: (glass, count) => glass.moveBy(0, count),
  D: (glass, count) => glass.moveBy(0, -count),
  E: (glass, count) => glass.moveBy(count, -Infinity),
  F: (glass, count) => glass.moveBy(-count, -Infinity),
  G: (glass, column) => glass.moveTo(glass.row, column - 1),
  H: (glass, row, column) => glass.moveTo(row - 1, column - 1),
  f: (glass, row, column) => glass.moveTo(row - 1, column - 1),
  d: (glass, row) => glass.moveTo(row - 1, glass.column),
  s: (glass) => glass.saveCursor(),
  u: (glass) => glass.restoreCursor(),
};

/**
 * Turns what a program sends to an old terminal into ANSI. No control of the program's gets through as it is, so
 * nothing can do more than move the cursor, erase and set attributes.
 */
export class Translator {
  private readonly glass = new Glass();
  private readonly ansi = new EscapeFilter();
  private readonly codes: Codes;
  /** What has come since an ESC, while its sequence is open. */
  private sequence: string | undefined;

  /** It grows by the status row when that is first turned on, and stays so. */
  rows = ROWS;

  constructor(kind: Exclude<TerminalKind, 'ansi'>) {
    this.codes = CODES[kind];
  }

  /** A sequence may be split over calls. These terminals have seven bits. */
  filter(bytes: Uint8Array): string {
    for (const byte of bytes) this.take(String.fromCharCode(byte & 0x7f));
    return this.glass.take();
  }

  /** Drops a code that lacks its parameters, and ends the modes that would garble what BASIC prints next. */
  endModes(): string {
    if (this.sequence && !this.sequence.startsWith('[')) this.sequence = undefined;
    this.glass.endModes();
    return `${this.glass.take()}\x1b[m\x1b[?25h`;
  }

  forgetRow(): void {
    this.glass.row = undefined;
  }

  private take(character: string): void {
    const { sequence } = this;
    this.sequence = undefined;
    if (sequence === undefined) this.inText(character);
    else if (sequence.startsWith('[')) this.inAnsi(sequence, character);
    // Only a parameter may be a control character.
    else if (sequence === '' && character < ' ') this.inText(character);
    else this.inEscape(sequence + character);
    if (this.glass.hasStatusRow) this.rows = ROWS + 1;
  }

  private inText(character: string): void {
    const { glass, codes } = this;
    if (character === '\x1b') this.sequence = '';
    else if (character < ' ') (COMMON_CONTROLS[character] ?? codes.controls[character])?.(glass);
    else if (character !== '\x7f') {
      glass.print((glass.isGraphic && codes.graphics?.[character.charCodeAt(0) - FIRST_GRAPHIC]) || character);
    }
  }

  private inEscape(sequence: string): void {
    const [name, ...parameters] = sequence;
    if (name === '[' || parameters.length < (this.codes.parameters[name] ?? 0)) this.sequence = sequence;
    else if (this.codes.takingDigit?.includes(name) && !/[0-?]/.test(parameters[0])) this.inText(parameters[0]);
    else this.codes.escapes[name]?.(this.glass, ...toBytes(parameters.join('')));
  }

  /** The H19 had an ANSI mode, and editing a typed line sends ANSI whatever the terminal. */
  private inAnsi(sequence: string, character: string): void {
    if (character < ' ') return this.inText(character);
    if (character < '@') return void (this.sequence = (sequence + character).slice(0, LONGEST_ANSI));
    const move = /^\[[\d;]*$/.test(sequence) && ANSI_MOVES[character];
    const [first, second] = sequence
      .slice(1)
      .split(';')
      .map((digits) => Math.min(Number(digits), 999));
    if (move) move(this.glass, first || 1, second || 1);
    else this.glass.send(this.ansi.filter(toBytes(`\x1b${sequence}${character}`)));
  }
}
