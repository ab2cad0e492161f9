import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toBytes, toText } from '../../src/engine/bytes.ts';

/** The part of the harness's emulated Intellec that is used here. */
interface Intellec {
  cpu: { mem: Uint8Array; r: Uint8Array; f: number; pc: number; sp: number };
  console: string;
  keys: number[];
  boot(): string;
  type(keys: string, states?: number): { text: string; waiting: boolean };
}

/** Values for the probe program's variables, by name. */
export type Variables = Record<string, number | string>;

const NAMES = ['X', 'Y', 'R', 'X#', 'Y#', 'R#', 'X%', 'Y%', 'R%', 'X$'];
/** Free memory between the variables and the stack, where X$ is pointed. */
const TEXT_ADDRESS = 0xc000;
const MOST_STATES = 2e7;
/** The first program line lies within these addresses. */
const PROGRAM_AREA = [0x9900, 0x9b00] as const;
const CRASHED = 'crashed';

/** Intel's BASIC-80, set up to perform one statement on many arguments. */
export class Original {
  private readonly addresses = new Map<string, number>();
  private readonly memory: DataView;
  private readonly atSignOn: () => void;
  private atProbe: () => void;

  private constructor(private readonly machine: Intellec) {
    machine.boot();
    this.memory = new DataView(machine.cpu.mem.buffer);
    this.atSignOn = this.atProbe = this.snapshot();
  }

  static async start(harnessFolder: string): Promise<Original> {
    const url = pathToFileURL(resolve(harnessFolder, 'intellec.mjs')).href;
    const harness = (await import(url)) as { Intellec: new () => Intellec };
    return new Original(new harness.Intellec());
  }

  /** Starts a program that performs `statement` once for each key. The narrowings clear any rounding residue. */
  prepare(statement: string): void {
    this.atSignOn();
    this.type(`10 WIDTH 0:${NAMES.map((name) => `${name}=${name}`).join(':')}:K$="":Z#=1:Z=Z#:Z=Z#:Z=Z#\r`);
    this.type(`20 ${NAMES.map((name) => `PRINT VARPTR(${name})`).join(':')}\r`);
    this.type(`30 K$=INPUT$(1):${statement}:GOTO 30\r`);
    const printed = this.type('RUN\r').match(/-?\d+/g) ?? [];
    NAMES.forEach((name, index) => this.addresses.set(name, Number(printed[index]) & 0xffff));
    this.atProbe = this.snapshot();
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

  get(name: string): number {
    const at = this.addressOf(name);
    if (name.endsWith('%')) return this.memory.getInt16(at, true);
    return name.endsWith('#') ? this.memory.getFloat64(at, true) : this.memory.getFloat32(at, true);
  }

  /** Enters `text` as a program line, and gives what was printed and the stored tokens. */
  tokenise(text: string): { printed: string; tokens: string } {
    this.atSignOn();
    const printed = this.type(`1 ;;;${text};;;\r`).replace(/^[^]*?;;;\r\n/, '');
    if (printed.includes('Ok')) return { printed: printed.replace(/\r\nOk\r\n/, '!'), tokens: '' };
    const program = toText(this.machine.cpu.mem, ...PROGRAM_AREA);
    return { printed, tokens: /\x01\0;;;([^]*?);;;\0/.exec(program)?.[1] ?? 'not found' };
  }

  private set(name: string, value: number | string): void {
    const at = this.addressOf(name);
    if (typeof value === 'string') {
      this.machine.cpu.mem.set(toBytes(value), TEXT_ADDRESS);
      this.memory.setUint8(at, value.length);
      this.memory.setUint16(at + 1, TEXT_ADDRESS, true);
    } else if (name.endsWith('%')) this.memory.setInt16(at, value, true);
    else if (name.endsWith('#')) this.memory.setFloat64(at, value, true);
    else this.memory.setFloat32(at, value, true);
  }

  private addressOf(name: string): number {
    const at = this.addresses.get(name);
    if (!at) throw new Error(`The probe program has no variable ${name}`);
    return at;
  }

  private type(keys: string): string {
    this.machine.console = '';
    this.machine.keys = [];
    try {
      const { text, waiting } = this.machine.type(keys, MOST_STATES);
      return waiting ? text : CRASHED;
    } catch {
      return CRASHED;
    }
  }

  /** Gives a function that puts the machine back as it is now. */
  private snapshot(): () => void {
    const { cpu } = this.machine;
    const memory = cpu.mem.slice();
    const registers = cpu.r.slice();
    const { f, pc, sp } = cpu;
    return () => {
      cpu.mem.set(memory);
      cpu.r.set(registers);
      Object.assign(cpu, { f, pc, sp });
    };
  }
}
