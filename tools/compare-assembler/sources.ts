/** Random sources in ASM80's language. Most are sound, and some have one slip. */
import { INSTRUCTIONS, type OperandKind, REGISTER_NAMES } from '../../src/engine/assembler/instructions.ts';
import { INFIX, PREFIX } from '../../src/engine/assembler/operators.ts';
import { kindOfWord } from '../../src/engine/assembler/words.ts';
import type { Dice } from '../compare-programs/dice.ts';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ?@'];
const NAME_CHARACTERS = [...LETTERS, ...'0123456789'];
const EDGES = [0, 1, 2, 7, 8, 15, 16, 17, 127, 128, 255, 256, 257, 0x7fff, 0x8000, 0xff00, 0xffff, 0x10000, 99999];
const PAIRS = { pair: 'B D H SP', stackPair: 'B D H PSW', indexPair: 'B D' };
const SLIPS = [...",():'+-*/$ 19ABHM_", ' NOT ', ' HIGH ', ' SP', ' PSW', ' EQU ', ' NOP', '256', ''];

export interface Source {
  text: string;
  hasSlip: boolean;
}

export function randomSource(dice: Dice): Source {
  const lines = new SourceMaker(dice).lines();
  const hasSlip = dice.percent(20);
  if (hasSlip) {
    const at = dice.below(lines.length - 1);
    const column = dice.between(1, lines[at].length + 1);
    lines[at] = lines[at].slice(0, column) + dice.pick(SLIPS) + lines[at].slice(column + dice.below(3));
  }
  return { text: `${lines.join('\n')}\n`, hasSlip };
}

class SourceMaker {
  private readonly isRelocatable: boolean;
  private readonly keys = new Set<string>();
  /** Labels and constants may be used before the line that defines them. */
  private readonly labels: string[];
  private readonly constants: string[];
  private readonly variables: string[];
  /** The constants and variables that have a value by now. */
  private readonly settled: string[] = [];
  private readonly registers = [...REGISTER_NAMES];

  constructor(private readonly d: Dice) {
    this.isRelocatable = d.percent(20);
    this.labels = d.several(1, 4, () => this.newName());
    this.constants = d.several(1, 3, () => this.newName());
    this.variables = d.several(0, 2, () => this.newName());
  }

  lines(): string[] {
    const { d } = this;
    const parts = [
      ...this.labels.map((label) => () => this.labelled(label)),
      ...this.constants.map((name) => () => this.definition(name, 'EQU')),
      ...this.variables.flatMap((name) => d.several(1, 3, () => () => this.definition(name, 'SET'))),
      ...d.several(4, 12, () => () => this.block(2)),
      ...d.several(0, 1, () => () => this.registerName()),
      ...d.several(0, 1, () => () => this.lateConstant()),
    ];
    const body = parts
      .map((make) => ({ make, place: d.below(1000) }))
      .sort((a, b) => a.place - b.place)
      .flatMap(({ make }) => make());
    return [...this.opening(), ...body, this.line('END', d.percent(30) ? d.pick(this.labels) : '')];
  }

  private opening(): string[] {
    const { d } = this;
    return [
      ...d.several(0, 1, () => d.pick(["$TITLE('A; B')", '$DEBUG', '$ PAGEWIDTH(100) NOCOND'])),
      ...d.several(0, 1, () => this.line('NAME', this.newName())),
      ...d.several(0, 1, () => this.line('PUBLIC', this.labels.join())),
      this.isRelocatable ? this.line('CSEG', d.pick(['', '', 'PAGE'])) : '',
      d.percent(70) ? this.line('ORG', this.number(d.below(this.isRelocatable ? 0x200 : 0xf000))) : '',
    ];
  }

  private newName(): string {
    const { d } = this;
    const name = d.pick(LETTERS) + d.several(0, 9, () => d.pick(NAME_CHARACTERS)).join('');
    const key = name.slice(0, 6);
    if (this.keys.has(key) || kindOfWord(key) !== 'name') return this.newName();
    this.keys.add(key);
    return name;
  }

  private spelt(word: string): string {
    const varied = word.length >= 6 && this.d.percent(30) ? `${word.slice(0, 6)}X1` : word;
    return this.d.percent(15) ? varied.toLowerCase() : varied;
  }

  private line(operation: string, operands = ''): string {
    const blank = (): string => this.d.pick([' ', ' ', '\t', '   ']);
    return blank() + this.spelt(operation) + blank() + operands + this.d.pick(['', '', '', " ;it's (a, b", ';']);
  }

  private labelled(label: string): string[] {
    const { d } = this;
    return [
      d.pick(['', '', ' ']) + this.spelt(label) + d.pick([':', ':', ' :']) + (d.percent(80) ? this.statement() : ''),
    ];
  }

  private definition(name: string, directive: string): string[] {
    const line = name + this.line(directive, this.expression(2, this.settled));
    this.settled.push(name);
    return [line];
  }

  /** One that may hang on later lines, and so is used only from here on. */
  private lateConstant(): string[] {
    const name = this.newName();
    return [name + this.line('EQU', this.word()), this.line('DW', name)];
  }

  private registerName(): string[] {
    const name = this.newName();
    const line = name + this.line(this.d.word('EQU SET'), this.d.pick(this.registers));
    this.registers.push(name);
    return [line];
  }

  private block(depth: number): string[] {
    const { d } = this;
    if (d.percent(5)) return [d.pick(['', '; A note', '$EJECT'])];
    if (depth === 0 || d.percent(85)) return [this.statement()];
    const body = (): string[] => d.several(0, 2, () => this.block(depth - 1)).flat();
    const opening = [this.line('IF', this.expression(2, this.settled)), ...body()];
    return [...opening, ...(d.percent(50) ? [this.line('ELSE'), ...body()] : []), this.line('ENDIF')];
  }

  private statement(): string {
    const { d } = this;
    const comma = d.pick([',', ',', ', ', ' ,']);
    const small = (): string => `(${this.expression(2, this.settled)}) AND 1FH`;
    if (d.percent(55)) {
      const { mnemonic, operands } = d.pick([...INSTRUCTIONS.values()]);
      return this.line(mnemonic, operands.map((kind) => this.operand(kind)).join(comma));
    }
    return d.oneOf(
      () => this.line('DB', d.several(1, 4, () => (d.percent(30) ? this.string(0, 12) : this.byte())).join(comma)),
      () => this.line('DW', d.several(1, 3, () => this.word()).join(comma)),
      () => this.line('DW', this.word()),
      () => this.line('DB', this.opcode()),
      () => (d.percent(60) ? this.line('DS', small()) : this.line('ORG', `$+(${small()})`)),
    );
  }

  private operand(kind: OperandKind): string {
    const { d } = this;
    if (kind === 'byte') return d.percent(10) ? this.opcode() : this.byte();
    if (kind === 'word') return d.percent(5) ? this.opcode() : this.word();
    if (kind === 'restart')
      return d.percent(70) ? this.number(d.below(8)) : `(${this.expression(1, this.settled)}) AND 7`;
    return this.spelt(kind === 'target' || kind === 'source' ? d.pick(this.registers) : d.word(PAIRS[kind]));
  }

  private opcode(): string {
    const { mnemonic, operands } = this.d.pick([...INSTRUCTIONS.values()]);
    const given = operands.slice(0, this.d.between(1, 2));
    const simple = (kind: OperandKind): string =>
      kind === 'byte' || kind === 'word' ? this.number(this.d.below(256)) : this.operand(kind);
    return `(${mnemonic} ${given.map(simple).join()})`;
  }

  private byte(): string {
    const { d } = this;
    return d.oneOf(
      () => this.number(d.below(256)),
      () => `-${this.number(d.below(257))}`,
      () => this.string(1, 1),
      () => `${d.word('LOW HIGH')}(${this.word()})`,
      () => `(${this.expression(2, this.usable())}) ${d.pick(['AND 0FFH', 'MOD 256', 'SHR 8', 'OR 0FF00H'])}`,
    );
  }

  private word(): string {
    const { d, labels } = this;
    if (!this.isRelocatable || d.percent(50)) return this.expression(3, this.usable());
    const address = (): string => this.spelt(d.pick([...labels, '$']));
    return d.oneOf(
      address,
      () => `${address()}${d.word('+ -')}${this.number(d.below(300))}`,
      () => `${this.number(d.below(300))}+${address()}`,
      () => `(${address()} ${d.word('- - EQ NE LT GE')} ${address()})*3`,
    );
  }

  private usable(): string[] {
    return [...this.constants, ...this.variables, ...(this.isRelocatable ? [] : [...this.labels, '$'])];
  }

  /** Operators are strung together without brackets, so that precedence decides. */
  private expression(depth: number, names: readonly string[]): string {
    const { d } = this;
    const operators = d.several(0, depth, () => d.pick([...INFIX]));
    const terms = operators.map(([word, { precedence }]) => {
      const isDivision = word === '/' || word === 'MOD';
      const isShift = word.startsWith('SH') && d.percent(80);
      const term = isDivision || isShift ? this.number(d.between(1, 18)) : this.term(depth, names, precedence);
      return (/\w/.test(word) ? ` ${this.spelt(word)} ` : word) + term;
    });
    return this.term(depth, names, 0) + terms.join('');
  }

  private term(depth: number, names: readonly string[], after: number): string {
    const { d } = this;
    const [word, { precedence }] = d.pick([...PREFIX]);
    if (precedence > after && d.percent(25)) return `${this.spelt(word)} ${this.term(depth, names, precedence)}`;
    if (depth > 1 && d.percent(25)) return `(${this.expression(depth - 1, names)})`;
    if (names.length > 0 && d.percent(35)) return this.spelt(d.pick(names));
    return d.percent(12)
      ? this.string(1, 2)
      : this.number(
          d.oneOf(
            () => d.pick(EDGES),
            () => d.below(20),
            () => d.below(0x10000),
          ),
        );
  }

  private number(value: number): string {
    const [radix, suffix] = this.d.pick([
      [10, ''],
      [10, ''],
      [10, 'D'],
      [16, 'H'],
      [16, 'H'],
      [8, 'Q'],
      [8, 'O'],
      [2, 'B'],
    ] as const);
    const text = `${value.toString(radix)}${suffix}`.replace(/^[a-f]/, '0$&');
    return this.d.percent(80) ? text.toUpperCase() : text.toLowerCase();
  }

  private string(least: number, most: number): string {
    const text = this.d.several(least, most, () => String.fromCharCode(this.d.between(0x20, 0x7e))).join('');
    return `'${text.replaceAll("'", "''")}'`;
  }
}
