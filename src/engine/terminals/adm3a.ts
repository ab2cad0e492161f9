/** Lear Siegler's ADM-3A, with what the Kaypro and TeleVideo's 912 to 950 added to it. */
import { type Code, type Codes, FIRST_ADDRESS } from './codes.ts';
import type { Attribute, Glass } from './glass.ts';

const ZERO = 0x30;
/** By the digit after the Kaypro's ESC B and ESC C. */
const KAYPRO_ATTRIBUTES: Attribute[] = ['reverse', 'dim', 'blink', 'underline'];
const KAYPRO_CURSOR = 4;
const KAYPRO_SAVED_CURSOR = 6;
/** By the bit in the character after TeleVideo's ESC G. */
const TELEVIDEO_ATTRIBUTES: Attribute[] = ['hidden', 'blink', 'reverse', 'underline'];

function kayproMode(glass: Glass, mode: number, isOn: boolean): void {
  if (mode in KAYPRO_ATTRIBUTES) glass.setAttribute(KAYPRO_ATTRIBUTES[mode], isOn);
  else if (mode === KAYPRO_CURSOR) glass.showCursor(isOn);
  else if (mode === KAYPRO_SAVED_CURSOR && isOn) glass.saveCursor();
  else if (mode === KAYPRO_SAVED_CURSOR) glass.restoreCursor();
}

const clear: Code = (glass) => {
  glass.send('\x1b[m');
  glass.clear();
};
const eraseRight: Code = (glass) => glass.eraseRight();
const eraseBelow: Code = (glass) => glass.eraseBelow();
const attribute =
  (name: Attribute, isOn: boolean): Code =>
  (glass) =>
    glass.setAttribute(name, isOn);

export const ADM_3A: Codes = {
  controls: {
    '\x0b': (glass) => glass.moveBy(-1, 0),
    '\x0c': (glass) => glass.moveBy(0, 1),
    '\x1a': clear,
    '\x1e': (glass) => glass.moveTo(0, 0),
    // Kaypro
    '\x17': eraseBelow,
    '\x18': eraseRight,
    // TeleVideo
    '\x16': (glass) => glass.moveBy(1, 0),
    '\x1f'(glass) {
      glass.carriageReturn();
      glass.lineFeed();
    },
  },
  escapes: {
    '=': (glass, row, column) => glass.moveTo(row - FIRST_ADDRESS, column - FIRST_ADDRESS),
    // Kaypro and TeleVideo
    E: (glass) => glass.insertRow(),
    R: (glass) => glass.deleteRow(),
    // Kaypro
    B: (glass, digit) => kayproMode(glass, digit - ZERO, true),
    C: (glass, digit) => kayproMode(glass, digit - ZERO, false),
    // TeleVideo
    ...{ '*': clear, '+': clear, ',': clear, ':': clear, ';': clear },
    ...{ T: eraseRight, t: eraseRight, Y: eraseBelow, y: eraseBelow },
    Q: (glass) => glass.insertCharacter(),
    W: (glass) => glass.deleteCharacter(),
    G: (glass, bits) => TELEVIDEO_ATTRIBUTES.forEach((name, bit) => glass.setAttribute(name, (bits & (1 << bit)) > 0)),
    '.': (glass, style) => glass.showCursor(style !== ZERO),
    ...{ ')': attribute('dim', true), '(': attribute('dim', false) },
    ...{ j: attribute('reverse', true), k: attribute('reverse', false) },
    ...{ l: attribute('underline', true), m: attribute('underline', false) },
    ...{ '^': attribute('blink', true), q: attribute('blink', false) },
  },
  // L and D draw and erase the Kaypro's lines of pixels, which are not shown.
  parameters: { '=': 2, B: 1, C: 1, G: 1, '.': 1, L: 4, D: 4 },
  takingDigit: 'BCG.',
};
