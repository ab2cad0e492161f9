import { toBytes } from '../../../src/engine/bytes.ts';
import { Processor } from '../../../src/engine/i8080/processor.ts';

export const STATES_PER_SECOND = 2e6;
const MOST_STATES = 2000 * STATES_PER_SECOND;
/** A console that gets more than this between two keys has run away. */
const MOST_OUTPUT = 100_000;

/** The original did what its computer has no answer to. */
export class Crash extends Error {}

export interface Typed {
  /** What the console showed, a character for each byte. */
  text: string;
  /** `stuck` means that time or the room for output ran out. `cause` tells of a crash. */
  end: 'waiting' | 'exited' | 'stuck' | 'crashed';
  cause?: string;
}

/** What the Intellec and the CP/M computer share: 64K, the engine's processor, a console and a printer. */
export abstract class Computer {
  readonly memory = new Uint8Array(0x10000);
  readonly cpu = new Processor({
    memory: this.memory,
    store: (address, byte) => void (this.memory[address] = byte),
    input: (port) => this.input?.(port) ?? 0,
    output: (port, byte) => this.output?.(port, byte),
  });
  /** Clock states since it was switched on. */
  states = 0;
  printer = '';
  /** Keys that a running program notices, such as CONTROL-C. Those given to `type` wait until one is asked for. */
  interrupts: number[] = [];
  /** Called before each instruction, for tracing. */
  onStep?: () => void;
  protected console = '';
  private keys: number[] = [];

  /** From `firmware` up, `answer` stands in for the processor. */
  constructor(private readonly firmware: number) {}

  /** Puts a file on a drive, in place of any of that name. */
  abstract put(drive: number, name: string, bytes: Uint8Array): void;
  /** A drive's files by name, without the system's own. */
  abstract files(drive: number): Map<string, Uint8Array>;
  /** Switches on, gives the system a command, and returns what that printed. */
  abstract boot(command: string): string;
  /** Does what the code at the program counter would, or says why the computer stops there. */
  protected abstract answer(): 'waiting' | 'exited' | undefined;
  /** Gives a function that puts the drives and the system's state back as they are now. */
  protected abstract snapshotSystem(): () => void;

  /** Types keys, and runs until another is needed or `mostStates` have passed. */
  type(keys: string, mostStates = MOST_STATES): Typed {
    this.keys = [...this.keys, ...toBytes(keys)];
    this.console = '';
    try {
      const end = this.run(this.states + mostStates);
      return { text: this.console, end };
    } catch (error) {
      if (!(error instanceof Crash)) throw error;
      return { text: this.console, end: 'crashed', cause: error.message };
    }
  }

  /** Gives a function that puts the whole computer back as it is now, which is far quicker than booting. */
  snapshot(): () => void {
    const { cpu, states, printer } = this;
    const { flags, pc, sp, isHalted } = cpu;
    const [memory, registers] = [this.memory.slice(), cpu.bytes.slice()];
    const [keys, interrupts] = [[...this.keys], [...this.interrupts]];
    const restoreSystem = this.snapshotSystem();
    return () => {
      this.memory.set(memory);
      cpu.bytes.set(registers);
      Object.assign(cpu, { flags, pc, sp, isHalted });
      Object.assign(this, { states, printer, keys: [...keys], interrupts: [...interrupts] });
      restoreSystem();
    };
  }

  word(address: number): number {
    return this.memory[address] | (this.memory[(address + 1) & 0xffff] << 8);
  }

  protected takeKey(): number | undefined {
    return this.interrupts.shift() ?? this.keys.shift();
  }

  protected input?(port: number): number;
  protected output?(port: number, byte: number): void;

  private run(limit: number): Typed['end'] {
    while (this.states < limit && this.console.length < MOST_OUTPUT) {
      this.states += this.runToFirmware(limit - this.states);
      if (this.cpu.isHalted) throw new Crash(`HLT at ${hex(this.cpu.pc - 1)}`);
      if (this.cpu.pc < this.firmware) continue;
      // An answer counts for a state, so that firmware which returns into itself cannot hold the clock.
      this.states++;
      const end = this.answer();
      if (end) return end;
    }
    return 'stuck';
  }

  private runToFirmware(mostStates: number): number {
    const { cpu, firmware, onStep } = this;
    const limit = Math.min(mostStates, STATES_PER_SECOND);
    let states = 0;
    while (cpu.pc < firmware && states < limit && !cpu.isHalted) {
      onStep?.();
      states += cpu.step();
    }
    return states;
  }
}

export function hex(address: number): string {
  return `${address.toString(16).toUpperCase().padStart(4, '0')}H`;
}
