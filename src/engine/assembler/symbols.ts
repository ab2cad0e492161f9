import { refuse, UnknownName } from './faults.ts';
import type { Token } from './lexer.ts';
import { quoted } from './token-reader.ts';

/** An `address` lies in the CSEG and so moves with its origin, and an `addressByte` is HIGH or LOW of one. */
export type ValueKind = 'number' | 'register' | 'address' | 'addressByte';

export interface Value {
  kind: ValueKind;
  number: number;
}

export type Definer = 'label' | 'EQU' | 'SET';

interface Definition {
  token: Token;
  line: number;
  definer: Definer;
  value?: Value;
}

export interface Label {
  /** As it is spelt where it is defined. */
  name: string;
  address: number;
  line: number;
}

export class Symbols {
  private readonly definitions = new Map<string, Definition>();

  get labels(): Label[] {
    return [...this.definitions.values()].flatMap(({ token, line, definer, value }) =>
      definer === 'label' && value ? { name: token.text, address: value.number, line } : [],
    );
  }

  /** Only SET may define a name again. */
  declare(token: Token, line: number, definer: Definer): void {
    const old = this.definitions.get(token.key);
    if (!old) return void this.definitions.set(token.key, { token, line, definer });
    if (old.definer === 'SET' && definer === 'SET') return;
    const isSameSpelling = old.token.text.toUpperCase() === token.text.toUpperCase();
    const reason = isSameSpelling ? '' : `, as ${quoted(old.token)}: only six characters count`;
    refuse(token, `${quoted(token)} is already defined in line ${old.line}${reason}.`);
  }

  assign({ key }: Token, value: Value | undefined): void {
    const definition = this.definitions.get(key);
    if (definition) definition.value = value;
  }

  valueOf(token: Token): Value {
    const definition = this.definitions.get(token.key);
    if (definition?.value) return definition.value;
    throw new UnknownName(token, `${quoted(token)} ${whyUnknown(token, definition)}`);
  }
}

function whyUnknown({ key, text }: Token, definition?: Definition): string {
  if (definition) return `has no value yet: line ${definition.line} defines it by a name that comes later, or by none.`;
  if (key === 'NUL') return 'is not supported: there are no macros.';
  return /^[A-F][\dA-F]*H$/i.test(text) ? 'is not defined. A number in hex starts with a digit.' : 'is not defined.';
}
