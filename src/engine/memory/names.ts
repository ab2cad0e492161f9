import { ErrorCode, fail } from '../errors.ts';
import { DOUBLE, INTEGER, SINGLE, STRING, type ValueType } from '../numbers/types.ts';

/** A variable's name and type, as a small number. It holds until the program is changed. */
export type Name = number;

export const NAME_COUNT = 1 << 15;
const TYPES: readonly ValueType[] = [INTEGER, STRING, SINGLE, DOUBLE];
/** Added to the first letter of a function's name. */
const FUNCTION_MARK = 0x80;

export const SUFFIX_TYPES: Readonly<Record<string, ValueType>> = { '%': INTEGER, $: STRING, '!': SINGLE, '#': DOUBLE };

/** How a dialect spells a name in a program, and in memory after a variable's type. A stem is the part that counts. */
export interface NameRules {
  /** How many characters count. */
  significant: number;
  /** Reads from the first letter to where a type's suffix would stand. */
  read(text: Uint8Array, at: number): { stem: string; end: number };
  encode(stem: string): number[];
  decode(bytes: Uint8Array, at: number): { stem: string; size: number };
}

export function typeOf(name: Name): ValueType {
  return TYPES[name & 3];
}

/** Numbers the names that one machine has met. */
export class Names {
  private readonly known = TYPES.map(() => new Map<string, Name>());
  private stems: string[] = [];

  constructor(private readonly rules: NameRules) {}

  /** Call only when no variable and no compiled code is left. */
  forget(): void {
    if (this.stems.length === 0) return;
    for (const names of this.known) names.clear();
    this.stems = [];
  }

  of(stem: string, type: ValueType): Name {
    const kind = TYPES.indexOf(type);
    const names = this.known[kind];
    let name = names.get(stem);
    if (name === undefined) {
      name = (names.size << 2) | kind;
      if (name >= NAME_COUNT) fail(ErrorCode.OutOfMemory);
      names.set(stem, name);
      this.stems[name] = stem;
    }
    return name;
  }

  asFunction(name: Name): Name {
    const stem = this.stems[name];
    return this.of(String.fromCharCode(stem.charCodeAt(0) | FUNCTION_MARK) + stem.slice(1), typeOf(name));
  }

  isFunction(name: Name): boolean {
    return this.stems[name].charCodeAt(0) >= FUNCTION_MARK;
  }

  /** The bytes that head a variable in memory. */
  header(name: Name): number[] {
    return [typeOf(name), ...this.rules.encode(this.stems[name])];
  }

  /** The name is left out if a POKE has made it one that no program can spell. */
  headerAt(bytes: Uint8Array, at: number): { name?: Name; size: number } {
    const { stem, size } = this.rules.decode(bytes, at + 1);
    const type = TYPES.find((known) => known === bytes[at]);
    return { name: type && /^[A-Z\xc1-\xda][A-Z\d.]*$/.test(stem) ? this.of(stem, type) : undefined, size: size + 1 };
  }

  /** As a person would write it; a single has no suffix. */
  spell(name: Name): string {
    return this.stems[name] + (typeOf(name) === SINGLE ? '' : Object.keys(SUFFIX_TYPES)[name & 3]);
  }
}
