import { wordBytes } from '../bytes.ts';
import type { NumberRead, NumberSystem, TypedNumber } from '../numbers/system.ts';
import { storeNumber } from '../numbers/typed.ts';
import { DOUBLE, INTEGER, SINGLE } from '../numbers/types.ts';
import { Constant } from './tokens.ts';

const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);

/** A number as program text stores it. */
export function encodeConstant(numbers: NumberSystem, { type, value, radix }: NumberRead): number[] {
  if (type === INTEGER) {
    const whole = value as number;
    if (radix !== 10) return [radix === 16 ? Constant.hex : Constant.octal, ...wordBytes(whole)];
    if (whole < 10) return [Constant.zero + whole];
    return whole < 256 ? [Constant.byte, whole] : [Constant.word, ...wordBytes(whole)];
  }
  storeNumber(numbers, scratch, 0, { type, value });
  return [type === SINGLE ? Constant.single : Constant.double, ...scratchBytes.subarray(0, type)];
}

/** The number whose token is at `at`. A line number counts as a single, since it may pass 32767. */
export function decodeConstant(numbers: NumberSystem, bytes: Uint8Array, at: number): TypedNumber {
  for (let i = 0; i < 8; i++) scratchBytes[i] = bytes[at + 1 + i];
  switch (bytes[at]) {
    case Constant.single:
      return { type: SINGLE, value: numbers.readSingle(scratch, 0) };
    case Constant.double:
      return { type: DOUBLE, value: numbers.readDouble(scratch, 0) };
    case Constant.lineNumber:
    case Constant.linePointer:
      return { type: SINGLE, value: scratch.getUint16(0, true) };
    case Constant.byte:
      return { type: INTEGER, value: scratchBytes[0] };
    case Constant.word:
    case Constant.hex:
    case Constant.octal:
      return { type: INTEGER, value: scratch.getInt16(0, true) };
    default:
      return { type: INTEGER, value: bytes[at] - Constant.zero };
  }
}
