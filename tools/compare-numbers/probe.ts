import { toBytes, toText } from '../../src/engine/bytes.ts';
import type { Double } from '../../src/engine/numbers/system.ts';
import type { Computer } from '../original/computers/computer.ts';
import { atFirstPrompt, type Original } from '../original/originals.ts';
import type { Subject } from './subject.ts';

/** Values for the probe program's variables, by name. */
export type Variables = Record<string, Double | string>;

const NAMES = ['X', 'Y', 'R', 'X#', 'Y#', 'R#', 'X%', 'Y%', 'R%', 'X$'];
/** Free memory between the variables and the stack, where X$ is pointed. */
const TEXT_ADDRESS = 0xc000;
const MOST_STATES = 2e7;
const LINE_MARK = ';;;';
const CRASHED = 'crashed';

/** An original, set up to perform one statement on many arguments. */
export class Probe {
  private readonly addresses = new Map<string, number>();
  private readonly computer: Computer;
  private readonly memory: DataView;
  private readonly atSignOn: () => void;
  private atProbe: () => void;
  private textStart = 0;

  constructor(
    original: Original,
    private readonly subject: Subject,
  ) {
    this.computer = atFirstPrompt(original);
    this.memory = new DataView(this.computer.memory.buffer);
    this.type(`WIDTH ${subject.width}\r`);
    this.atSignOn = this.atProbe = this.computer.snapshot();
  }

  /** Starts a program that performs `statement` once for each key. The narrowings clear any rounding residue. */
  prepare(statement: string): void {
    this.atSignOn();
    this.type(`10 ${NAMES.map((name) => `${name}=${name}`).join(':')}:K$="":Z#=1:Z=Z#:Z=Z#:Z=Z#\r`);
    this.type(`20 ${NAMES.map((name) => `PRINT VARPTR(${name})`).join(':')}\r`);
    this.type(`30 K$=INPUT$(1):${statement}:GOTO 30\r`);
    const printed = this.type('RUN\r').match(/-?\d+/g) ?? [];
    NAMES.forEach((name, index) => this.addresses.set(name, Number(printed[index]) & 0xffff));
    this.atProbe = this.computer.snapshot();
  }

  /** Performs the statement from a fresh state, and gives what was printed. `keys` answer an INPUT. */
  perform(variables: Variables, keys = ''): string {
    this.atProbe();
    return this.performAgain(variables, keys);
  }

  /** Performs the statement in the state that the last one left. */
  performAgain(variables: Variables, keys = ''): string {
    for (const [name, value] of Object.entries(variables)) this.set(name, value);
    return this.type(` ${keys}`).replace(/ in 30\r\n[^]*/, '!');
  }

  get(name: string): Double {
    const { numbers } = this.subject;
    const at = this.addressOf(name);
    if (name.endsWith('%')) return this.memory.getInt16(at, true);
    return name.endsWith('#') ? numbers.readDouble(this.memory, at) : numbers.readSingle(this.memory, at);
  }

  /** Enters `text` as a program line, and gives what was printed and the stored tokens. */
  tokenise(text: string): { printed: string; tokens: string } {
    this.atSignOn();
    const printed = this.type(`1 ${LINE_MARK}${text}${LINE_MARK}\r`).replace(/^[^]*?;;;\r\n/, '');
    if (printed.includes('Ok')) return { printed: printed.replace(/\r\nOk\r\n/, '!'), tokens: '' };
    const { memory } = this.computer;
    this.textStart ||= Buffer.from(memory).indexOf(`\x01\0${LINE_MARK}`, 0, 'latin1');
    const program = toText(memory, this.textStart, this.textStart + 0x200);
    return { printed, tokens: /^\x01\0;;;([^]*?);;;\0/.exec(program)?.[1] ?? 'not found' };
  }

  private set(name: string, value: Double | string): void {
    const { numbers } = this.subject;
    const at = this.addressOf(name);
    if (typeof value === 'string') {
      this.computer.memory.set(toBytes(value), TEXT_ADDRESS);
      this.memory.setUint8(at, value.length);
      this.memory.setUint16(at + 1, TEXT_ADDRESS, true);
    } else if (name.endsWith('%')) this.memory.setInt16(at, value as number, true);
    else if (name.endsWith('#')) numbers.writeDouble(this.memory, at, value);
    else if (value === 0) this.memory.setInt32(at, this.subject.singleZero, true);
    else numbers.writeSingle(this.memory, at, value as number);
  }

  private addressOf(name: string): number {
    const at = this.addresses.get(name);
    if (!at) throw new Error(`The probe program has no variable ${name}`);
    return at;
  }

  private type(keys: string): string {
    const { text, end } = this.computer.type(keys, MOST_STATES);
    return end === 'waiting' ? text : CRASHED;
  }
}
