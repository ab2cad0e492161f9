import { toHex } from '../bytes.ts';
import { refuse, type Span } from './faults.ts';
import type { Token } from './lexer.ts';
import { LACKING } from './words.ts';

/** Bounds how deep an expression can go. */
const MOST_TOKENS = 1000;
const MOST_QUOTED = 32;

/** The tokens of one line, without its comment. */
export class TokenReader {
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** Where the last token that was taken ends. */
  get end(): number {
    return this.tokens[this.at - 1]?.to ?? 0;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens.at(this.at + ahead);
  }

  /** The next token, where the line may not end without `wanted`. */
  take(wanted: string): Token {
    const token = this.peek() ?? this.refuseNext(wanted);
    this.at++;
    return token;
  }

  takeIf(key: string): boolean {
    const isThere = this.peek()?.key === key;
    if (isThere) this.at++;
    return isThere;
  }

  /** One or more, with commas between. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.takeIf(',')) items.push(read());
    return items;
  }

  refuseNext(wanted: string): never {
    const token = this.peek();
    if (token) refuse(token, `Expected ${wanted}, but found ${quoted(token)}.`);
    return refuse(this.tokens[this.at - 1], `Expected ${wanted} after ${quoted(this.tokens[this.at - 1])}.`);
  }

  /** Refuses what is wrong wherever it stands. */
  checkTokens(): void {
    for (const token of this.tokens) {
      if (token.kind === 'invalid') refuse(token, whyInvalid(token.text));
      const advice = LACKING.get(token.key);
      if (advice) refuse(token, `${token.key} is not supported: ${advice}.`);
    }
    if (this.tokens.length > MOST_TOKENS) refuse(this.tokens[MOST_TOKENS], `The line has over ${MOST_TOKENS} items.`);
  }
}

/** A token as a message may show it. */
export function quoted({ kind, text }: Token): string {
  if (kind === 'string' || kind === 'invalid') return 'a string';
  if (!/^[\w?@]/.test(text)) return `"${text}"`;
  return text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}...` : text;
}

export function describeCharacter(text: string): string {
  const code = text.codePointAt(0) ?? 0;
  return /^[!-~]/.test(text) ? text[0] : `U+${toHex(code, 4)}`;
}

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}

function whyInvalid(text: string): string {
  if (text.startsWith("'")) return 'The string has no closing quote.';
  if ('"‘’“”'.includes(text)) return "Strings take plain single quotes, as in 'A'.";
  return `The character ${describeCharacter(text)} can only be in a comment${text <= '~' ? ' or a string' : ''}.`;
}
