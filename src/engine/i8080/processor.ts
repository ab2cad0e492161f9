import { A, ALL_FLAGS, CARRY, DE, HL, M, PARITY, Registers, SIGN, SP, ZERO } from './registers.ts';

export interface Ports {
  input(port: number): number;
  output(port: number, value: number): void;
}

/** What the processor is wired to. */
export interface Bus extends Ports {
  readonly memory: Uint8Array;
  store(address: number, byte: number): void;
}

/** The flag that each pair of conditions tests: NZ and Z, NC and C, PO and PE, P and M. */
const CONDITIONS = [ZERO, CARRY, PARITY, SIGN];
/** The bit of the flags byte that always reads 1. */
const FIXED_FLAG = 0x02;

/**
 * An Intel 8080. Opcodes are decoded by their octal digits, so the unassigned ones repeat NOP, JMP, RET and CALL as
 * they do on the chip. Each method that executes an instruction gives the clock states that it took.
 */
export class Processor extends Registers {
  isHalted = false;
  private readonly memory: Uint8Array;

  constructor(readonly bus: Bus) {
    super();
    this.memory = bus.memory;
  }

  step(): number {
    const opcode = this.nextByte();
    const middle = (opcode >> 3) & 7;
    const low = opcode & 7;
    switch (opcode >> 6) {
      case 0:
        return this.dataInstruction(middle, low);
      case 1:
        if (middle === M && low === M) this.isHalted = true;
        else this.write(middle, this.read(low));
        return middle === M || low === M ? 7 : 5;
      case 2:
        this.operate(middle, this.read(low));
        return low === M ? 7 : 4;
      default:
        return this.controlInstruction(middle, low);
    }
  }

  push(word: number): void {
    this.sp = (this.sp - 2) & 0xffff;
    this.storeWord(this.sp, word);
  }

  pop(): number {
    const word = this.wordAt(this.sp);
    this.sp = (this.sp + 2) & 0xffff;
    return word;
  }

  /** Opcodes 00H to 3FH. */
  private dataInstruction(middle: number, low: number): number {
    const pair = middle >> 1;
    const isOdd = middle & 1;
    switch (low) {
      case 0: // NOP
        return 4;
      case 1: // DAD, LXI
        if (isOdd) this.addToHl(this.pair(pair));
        else this.setPair(pair, this.nextWord());
        return 10;
      case 2:
        return isOdd ? this.loadIndirect(pair) : this.storeIndirect(pair);
      case 3: // DCX, INX
        this.setPair(pair, this.pair(pair) + (isOdd ? -1 : 1));
        return 5;
      case 4: // INR
      case 5: // DCR
        this.write(middle, this.count(this.read(middle), low === 4 ? 1 : 0xff));
        return middle === M ? 10 : 5;
      case 6: // MVI
        this.write(middle, this.nextByte());
        return middle === M ? 10 : 7;
      default:
        this.adjust(middle);
        return 4;
    }
  }

  private addToHl(word: number): void {
    const sum = this.pair(HL) + word;
    this.setPair(HL, sum);
    this.setCarry(sum >> 16);
  }

  /** LDAX, LHLD, LDA. */
  private loadIndirect(pair: number): number {
    const address = pair < HL ? this.pair(pair) : this.nextWord();
    if (pair === HL) this.setPair(HL, this.wordAt(address));
    else this.bytes[A] = this.memory[address];
    return pair < HL ? 7 : pair === HL ? 16 : 13;
  }

  /** STAX, SHLD, STA. */
  private storeIndirect(pair: number): number {
    const address = pair < HL ? this.pair(pair) : this.nextWord();
    if (pair === HL) this.storeWord(address, this.pair(HL));
    else this.bus.store(address, this.bytes[A]);
    return pair < HL ? 7 : pair === HL ? 16 : 13;
  }

  /** Opcodes 0C0H to 0FFH. */
  private controlInstruction(middle: number, low: number): number {
    const pair = middle >> 1;
    const isOdd = middle & 1;
    switch (low) {
      case 0: // Rcc
        if (!this.holds(middle)) return 5;
        this.pc = this.pop();
        return 11;
      case 1:
        return isOdd ? this.returnOrLoadFromHl(pair) : this.popPair(pair);
      case 2: {
        // Jcc
        const target = this.nextWord();
        if (this.holds(middle)) this.pc = target;
        return 10;
      }
      case 3:
        return this.otherInstruction(middle);
      case 4: {
        // Ccc
        const target = this.nextWord();
        return this.holds(middle) ? this.call(target) + 6 : 11;
      }
      case 5: // CALL, PUSH
        if (isOdd) return this.call(this.nextWord()) + 6;
        this.push(pair === SP ? (this.bytes[A] << 8) | this.flags | FIXED_FLAG : this.pair(pair));
        return 11;
      case 6: // ADI to CPI
        this.operate(middle, this.nextByte());
        return 7;
      default: // RST
        return this.call(8 * middle);
    }
  }

  /** RET, PCHL, SPHL. */
  private returnOrLoadFromHl(pair: number): number {
    if (pair === SP) this.sp = this.pair(HL);
    else this.pc = pair === HL ? this.pair(HL) : this.pop();
    return pair < HL ? 10 : 5;
  }

  private popPair(pair: number): number {
    const word = this.pop();
    if (pair === SP) {
      this.bytes[A] = word >> 8;
      this.flags = word & ALL_FLAGS;
    } else this.setPair(pair, word);
    return 10;
  }

  private otherInstruction(middle: number): number {
    const hl = this.pair(HL);
    switch (middle) {
      case 0:
      case 1: // JMP
        this.pc = this.nextWord();
        return 10;
      case 2: // OUT
        this.bus.output(this.nextByte(), this.bytes[A]);
        return 10;
      case 3: // IN
        this.bytes[A] = this.bus.input(this.nextByte());
        return 10;
      case 4: // XTHL
        this.setPair(HL, this.pop());
        this.push(hl);
        return 18;
      case 5: // XCHG
        this.setPair(HL, this.pair(DE));
        this.setPair(DE, hl);
        return 4;
      default: // DI and EI: nothing here interrupts.
        return 4;
    }
  }

  private holds(condition: number): boolean {
    return ((this.flags & CONDITIONS[condition >> 1]) !== 0) === ((condition & 1) !== 0);
  }

  private call(target: number): number {
    this.push(this.pc);
    this.pc = target;
    return 11;
  }

  private read(register: number): number {
    return register === M ? this.memory[this.pair(HL)] : this.bytes[register];
  }

  private write(register: number, byte: number): void {
    if (register === M) this.bus.store(this.pair(HL), byte);
    else this.bytes[register] = byte;
  }

  private nextByte(): number {
    const byte = this.memory[this.pc];
    this.pc = (this.pc + 1) & 0xffff;
    return byte;
  }

  private nextWord(): number {
    return this.nextByte() | (this.nextByte() << 8);
  }

  wordAt(address: number): number {
    return this.memory[address] | (this.memory[(address + 1) & 0xffff] << 8);
  }

  private storeWord(address: number, word: number): void {
    this.bus.store(address, word & 0xff);
    this.bus.store((address + 1) & 0xffff, word >> 8);
  }
}
