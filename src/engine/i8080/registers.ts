/** Instructions number the registers B, C, D, E, H, L, M, A. M, the byte at HL, has no place of its own. */
export const [B, C, M, A] = [0, 1, 6, 7];
export const [BC, DE, HL, SP] = [0, 1, 2, 3];

export const CARRY = 0x01;
export const PARITY = 0x04;
export const HALF_CARRY = 0x10;
export const ZERO = 0x40;
export const SIGN = 0x80;
export const ALL_FLAGS = CARRY | PARITY | HALF_CARRY | ZERO | SIGN;

/** The sign, zero and parity flags of each result. */
const FLAGS_OF = Uint8Array.from({ length: 256 }, (_, byte) => {
  let isEven = true;
  for (let bits = byte; bits; bits &= bits - 1) isEven = !isEven;
  return (byte & SIGN) | (byte ? 0 : ZERO) | (isEven ? PARITY : 0);
});

/** The 8080's registers, and the arithmetic that sets its flags. */
export class Registers {
  readonly bytes = new Uint8Array(8);
  flags = 0;
  pc = 0;
  sp = 0;

  pair(pair: number): number {
    return pair === SP ? this.sp : (this.bytes[2 * pair] << 8) | this.bytes[2 * pair + 1];
  }

  setPair(pair: number, word: number): void {
    if (pair === SP) {
      this.sp = word & 0xffff;
    } else {
      this.bytes[2 * pair] = word >> 8;
      this.bytes[2 * pair + 1] = word;
    }
  }

  setCarry(carry: number): void {
    this.flags = (this.flags & ~CARRY) | (carry & CARRY);
  }

  /** ADD, ADC, SUB, SBB, ANA, XRA, ORA or CMP, by its number. */
  operate(operation: number, operand: number): void {
    const { bytes } = this;
    const a = bytes[A];
    const carry = operation & this.flags & CARRY;
    if (operation < 2) bytes[A] = this.add(a, operand, carry);
    else if (operation < 4) bytes[A] = this.subtract(a, operand, carry);
    else if (operation === 7) this.subtract(a, operand, 0);
    else {
      bytes[A] = operation === 4 ? a & operand : operation === 5 ? a ^ operand : a | operand;
      // Only the 8080's AND sets the half carry, from bit 3 of either operand.
      this.flags = FLAGS_OF[bytes[A]] | (operation === 4 ? ((a | operand) << 1) & HALF_CARRY : 0);
    }
  }

  /** INR with 1 and DCR with 0FFH, which leave the carry alone. */
  count(byte: number, step: number): number {
    const { flags } = this;
    const result = this.add(byte, step, 0);
    this.setCarry(flags);
    return result;
  }

  /** RLC, RRC, RAL, RAR, DAA, CMA, STC or CMC, by its number. */
  adjust(operation: number): void {
    const { bytes, flags } = this;
    const a = bytes[A];
    if (operation < 4) {
      const isRight = operation & 1;
      const leaving = isRight ? a & 1 : a >> 7;
      const entering = operation < 2 ? leaving : flags & CARRY;
      bytes[A] = isRight ? (a >> 1) | (entering << 7) : (a << 1) | entering;
      this.setCarry(leaving);
    } else if (operation === 4) {
      const carry = a > 0x99 ? CARRY : flags & CARRY;
      bytes[A] = this.add(a, (flags & HALF_CARRY || (a & 0xf) > 9 ? 6 : 0) + carry * 0x60, 0);
      this.setCarry(carry);
    } else if (operation === 5) bytes[A] = ~a;
    else this.setCarry(operation === 6 ? CARRY : ~flags);
  }

  private add(left: number, right: number, carry: number): number {
    const sum = left + right + carry;
    this.flags = FLAGS_OF[sum & 0xff] | ((left ^ right ^ sum) & HALF_CARRY) | (sum >> 8);
    return sum & 0xff;
  }

  /** Adds the complement, so the half carry is not inverted into a borrow as the carry is. */
  private subtract(left: number, right: number, borrow: number): number {
    const difference = this.add(left, right ^ 0xff, 1 - borrow);
    this.flags ^= CARRY;
    return difference;
  }
}
