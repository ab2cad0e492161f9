import { DOUBLE, INTEGER, type NumberType, SINGLE } from '../numbers/types.ts';
import { Constant } from './tokens.ts';

export interface TypedNumber {
  type: NumberType;
  value: number;
}

const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);

export function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

export function wordBytes(word: number): number[] {
  return [word & 0xff, (word >> 8) & 0xff];
}

/** A number as program text stores it. */
export function encodeConstant({ type, value }: TypedNumber, radix: number): number[] {
  if (radix !== 10) return [radix === 16 ? Constant.hex : Constant.octal, ...wordBytes(value)];
  if (type === INTEGER) {
    if (value < 10) return [Constant.zero + value];
    return value < 256 ? [Constant.byte, value] : [Constant.word, ...wordBytes(value)];
  }
  if (type === SINGLE) scratch.setFloat32(0, value, true);
  else scratch.setFloat64(0, value, true);
  return [type === SINGLE ? Constant.single : Constant.double, ...scratchBytes.subarray(0, type)];
}

/** The number whose token is at `at`. A line number counts as a single, since it may pass 32767. */
export function decodeConstant(bytes: Uint8Array, at: number): TypedNumber {
  for (let i = 0; i < 8; i++) scratchBytes[i] = bytes[at + 1 + i];
  switch (bytes[at]) {
    case Constant.single:
      return { type: SINGLE, value: scratch.getFloat32(0, true) };
    case Constant.double:
      return { type: DOUBLE, value: scratch.getFloat64(0, true) };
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
