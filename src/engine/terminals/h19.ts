/** Heath's H19, also sold as Zenith's Z19 and inside the H89. It is DEC's VT52 with more. */
import { type Codes, FIRST_ADDRESS } from './codes.ts';
import { type Glass, ROWS } from './glass.ts';

const STATUS_ROW_MODE = '1';
const HIDDEN_CURSOR_MODE = '5';

function setMode(glass: Glass, byte: number, isOn: boolean): void {
  const mode = String.fromCharCode(byte);
  if (mode === HIDDEN_CURSOR_MODE) glass.showCursor(!isOn);
  else if (mode === STATUS_ROW_MODE && isOn) glass.hasStatusRow = true;
  else if (mode === STATUS_ROW_MODE) glass.removeStatusRow();
}

/** The cursor keeps its row if there is no such row. */
function address(glass: Glass, rowByte: number, columnByte: number): void {
  const row = rowByte - FIRST_ADDRESS;
  const isThere = row >= 0 && row < ROWS + Number(glass.hasStatusRow);
  glass.moveTo(isThere ? row : glass.row, columnByte - FIRST_ADDRESS);
}

export const H19: Codes = {
  controls: {},
  escapes: {
    // VT52
    A: (glass) => glass.moveBy(-1, 0),
    B: (glass) => glass.moveBy(1, 0),
    C: (glass) => glass.moveBy(0, 1),
    D: (glass) => glass.moveBy(0, -1),
    F: (glass) => (glass.isGraphic = true),
    G: (glass) => (glass.isGraphic = false),
    H: (glass) => glass.moveTo(0, 0),
    I: (glass) => glass.reverseLineFeed(),
    J: (glass) => glass.eraseBelow(),
    K: (glass) => glass.eraseRight(),
    Y: address,
    // Heath
    E: (glass) => glass.clear(),
    L: (glass) => glass.insertRow(),
    M: (glass) => glass.deleteRow(),
    N: (glass) => glass.deleteCharacter(),
    '@': (glass) => (glass.isInserting = true),
    O: (glass) => (glass.isInserting = false),
    b: (glass) => glass.eraseAbove(),
    j: (glass) => glass.saveCursor(),
    k: (glass) => glass.restoreCursor(),
    l: (glass) => glass.send('\x1b[2K'),
    o: (glass) => glass.send('\x1b[1K'),
    p: (glass) => glass.setAttribute('reverse', true),
    q: (glass) => glass.setAttribute('reverse', false),
    v: (glass) => (glass.wraps = true),
    w: (glass) => (glass.wraps = false),
    x: (glass, mode) => setMode(glass, mode, true),
    y: (glass, mode) => setMode(glass, mode, false),
    z(glass) {
      glass.endModes();
      glass.removeStatusRow();
      glass.send('\x1b[m');
      glass.showCursor(true);
      glass.clear();
    },
  },
  // r sets the baud rate.
  parameters: { Y: 2, x: 1, y: 1, r: 1 },
  graphics: '●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶',
};
