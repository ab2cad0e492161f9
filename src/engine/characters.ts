export const Char = {
  bell: 7,
  backspace: 8,
  tab: 9,
  lineFeed: 10,
  return: 13,
  controlZ: 0x1a,
  escape: 0x1b,
  space: 0x20,
  quote: 0x22,
  comma: 0x2c,
  point: 0x2e,
  colon: 0x3a,
  underscore: 0x5f,
  rubout: 0x7f,
} as const;

/** CONTROL-Z, which ends a text. */
export const END_MARK = '\x1a';

export function isBlank(byte: number): boolean {
  return byte === Char.space || byte === Char.tab || byte === Char.lineFeed;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isLetter(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

export function upperCase(byte: number): number {
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
}

/** Whether a key may stand in a line. */
export function isTextKey(key: number): boolean {
  return key >= Char.space || key === Char.tab || key === Char.lineFeed || key === Char.bell;
}
