import { toBytes } from '../../../src/engine/bytes.ts';
import { A, B, C, DE, HL } from '../../../src/engine/i8080/registers.ts';
import { originalFile } from '../files.ts';
import { Computer, Crash, hex } from './computer.ts';
import { CpmDisks } from './cpm-disks.ts';

const BDOS = 0xfe06;
const BIOS = 0xff00;
const BIOS_ENTRIES = 17;
/** Where the BIOS's table of jumps leads, a byte to each entry. BASIC reads the table and calls these directly. */
const HANDLERS = 0xff80;
const Bios = { warmBoot: 1, status: 2, input: 3, output: 4, list: 5 } as const;
const Bdos = { input: 1, output: 2, direct: 6, status: 11, version: 12 } as const;
const COMMAND_TAIL = 0x80;
const PROGRAM_START = 0x100;
const JMP = 0xc3;
const VERSION = 0x22;
/** Where the status call returns to inside 5.21's INKEY$, which counts as asking for a key. */
const INKEY_POLL = 0x427c;

/** A 64K CP/M 2.2 computer with drives A: to J:. The BIOS and the BDOS are answered here. */
export class Cpm extends Computer {
  private readonly disks = new CpmDisks(this.memory);

  constructor() {
    super(BDOS);
  }

  put(drive: number, name: string, bytes: Uint8Array): void {
    this.disks.drives[drive].set(name, bytes);
  }

  files(drive: number): Map<string, Uint8Array> {
    return new Map(this.disks.drives[drive]);
  }

  /** The command is MBASIC or OBASIC, with any tail. */
  boot(command: string): string {
    const [name] = command.split(' ');
    return this.start(originalFile(name === 'OBASIC' ? 'obasic.com' : 'mbasic.com'), command.slice(name.length));
  }

  /** Runs a .COM file until it needs a key, and gives what it printed. */
  start(program: Uint8Array, tail = ''): string {
    const { memory, cpu } = this;
    const jump = (from: number, to: number): void => memory.set([JMP, to & 0xff, to >> 8], from);
    jump(0, BIOS + 3 * Bios.warmBoot);
    jump(5, BDOS);
    for (let entry = 0; entry < BIOS_ENTRIES; entry++) jump(BIOS + 3 * entry, HANDLERS + entry);
    memory.set([tail.length, ...toBytes(tail.toUpperCase())], COMMAND_TAIL);
    memory.set(program, PROGRAM_START);
    cpu.pc = PROGRAM_START;
    cpu.sp = BIOS - 2;
    return this.type('').text;
  }

  protected answer(): 'waiting' | 'exited' | undefined {
    const { cpu } = this;
    if (cpu.pc === HANDLERS + Bios.warmBoot) return 'exited';
    if (cpu.pc !== BDOS && cpu.pc < HANDLERS) return void (this.states += cpu.step());
    const result = cpu.pc === BDOS ? this.bdos(cpu.bytes[C], cpu.pair(DE)) : this.bios(cpu.pc - HANDLERS);
    if (result === undefined) return 'waiting';
    if (cpu.pc === BDOS) {
      cpu.setPair(HL, result);
      cpu.bytes[B] = result >> 8;
    }
    cpu.bytes[A] = result;
    cpu.pc = cpu.pop();
    return undefined;
  }

  protected snapshotSystem(): () => void {
    return this.disks.snapshot();
  }

  /** Gives the accumulator, or undefined for want of a key. */
  private bios(entry: number): number | undefined {
    const { bytes, sp, pc } = this.cpu;
    if (entry === Bios.status) return this.interrupts.length || this.word(sp) === INKEY_POLL ? 0xff : 0;
    if (entry === Bios.input) return this.takeKey();
    if (entry === Bios.output) this.console += String.fromCharCode(bytes[C]);
    else if (entry === Bios.list) this.printer += String.fromCharCode(bytes[C]);
    else throw new Crash(`a jump into the BIOS at ${hex(pc)}`);
    return bytes[A];
  }

  /** Gives the result, or undefined for want of a key. */
  private bdos(call: number, argument: number): number | undefined {
    const byte = argument & 0xff;
    switch (call) {
      case Bdos.input: {
        const key = this.takeKey();
        if (key !== undefined) this.console += String.fromCharCode(key);
        return key;
      }
      case Bdos.output:
        this.console += String.fromCharCode(byte);
        return 0;
      case Bdos.direct:
        return byte === 0xff ? this.takeKey() : this.bdos(Bdos.output, byte);
      case Bdos.status:
        return this.interrupts.length ? 0xff : 0;
      case Bdos.version:
        return VERSION;
      default:
        return this.disks.call(call, argument);
    }
  }
}
