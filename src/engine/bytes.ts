const TEXT_PIECE = 256;

/** Text whose characters are all below 100H, one byte each. */
export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** One character for each byte. TextDecoder's "latin1" is Windows-1252, and would not do. */
export function toText(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  let at = start;
  // Long text is made a piece at a time, or it would be a chain with a link for each character.
  for (; at + TEXT_PIECE <= end; at += TEXT_PIECE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + TEXT_PIECE)) as string;
  }
  while (at < end) text += String.fromCharCode(bytes[at++]);
  return text;
}

/** Where bytes go, one at a time. */
export interface Sink {
  put(byte: number): void;
}

export function write(sink: Sink, text: string): void {
  for (let i = 0; i < text.length; i++) sink.put(text.charCodeAt(i));
}

export function writeBytes(sink: Sink, bytes: Uint8Array, start = 0, end = bytes.length): void {
  for (let at = start; at < end; at++) sink.put(bytes[at]);
}

export function hasUtf16Mark(bytes: Uint8Array): boolean {
  return (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
}

/** The characters after a UTF-16 mark, without padding. */
export function utf16Units(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Array.from({ length: bytes.length >> 1 }, (_, at) => view.getUint16(2 * at, bytes[0] === 0xff));
  return units.slice(1).filter((unit) => unit !== 0);
}

/** A tokenised or protected program can start with UTF-16's mark too, but is not mostly ASCII characters. */
export function isUtf16Text(bytes: Uint8Array): boolean {
  if (!hasUtf16Mark(bytes)) return false;
  const units = utf16Units(bytes.subarray(0, 2 * TEXT_PIECE));
  return units.filter((unit) => unit >= 0x09 && unit < 0x7f).length >= units.length / 2;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

export function wordBytes(word: number): number[] {
  return [word & 0xff, (word >> 8) & 0xff];
}

/** In capitals, with zeros in front up to so many digits. */
export function toHex(number: number, digits = 1): string {
  return number.toString(16).toUpperCase().padStart(digits, '0');
}
