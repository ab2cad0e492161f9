import type { Terminal } from '@xterm/xterm';
import { notify } from '../notices/notices.ts';
import { changeSettings, useSettings } from '../settings/settings.ts';
import { useTerminalKind } from './terminal-kind.ts';
import { useConsoleView } from './view.ts';

export const COLUMNS = 80;
/** Programs of the time expect this many, so the letters shrink a little to keep them. */
const WANTED_ROWS = 24;
const FONT = 'IBM Plex Mono';
const FONT_SIZE = { alone: 48, most: 20, readable: 13, least: 5 };
/** Below this size 80 columns are no longer worth having, and lines wrap instead. */
const WRAP_BELOW = 9;
const SCROLLBAR_WIDTH = 8;

let ruler: CanvasRenderingContext2D | undefined;

/** A character's cell, measured as xterm.js measures it. */
function cell(fontSize: number, fontFamily: string): { width: number; height: number } {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = `${fontSize}px ${fontFamily}`;
  const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText('W');
  const height = Math.ceil((fontBoundingBoxAscent + fontBoundingBoxDescent) * devicePixelRatio) / devicePixelRatio;
  return { width, height };
}

function fit(terminal: Terminal): void {
  const width = terminal.element!.clientWidth - SCROLLBAR_WIDTH;
  const height = terminal.element!.clientHeight;
  const { rows } = useTerminalKind.getState();
  if (height === 0) return rows ? terminal.resize(COLUMNS, rows) : undefined;
  const cellAt = (size: number): ReturnType<typeof cell> => cell(size, terminal.options.fontFamily!);

  const { textSize, isConsoleAlone, wrap } = useSettings.getState();
  let size = isConsoleAlone ? FONT_SIZE.alone : FONT_SIZE.most;
  while (size > FONT_SIZE.least && cellAt(size).width * COLUMNS > width) size -= 0.5;
  // The window's height, not the pane's, so that a note coming and going does not change the letters.
  const room = (isConsoleAlone ? 0.85 : 0.65) * innerHeight;
  while (size > FONT_SIZE.readable && cellAt(size).height * WANTED_ROWS > room) size -= 0.5;
  if (size < WRAP_BELOW && wrap) size = FONT_SIZE.readable;
  size = textSize || size;
  // An old terminal's screen is shown whole, however small that makes it.
  while (
    rows &&
    size > FONT_SIZE.least &&
    (cellAt(size).width * COLUMNS > width || cellAt(size).height * rows > height)
  )
    size -= 0.5;

  terminal.options.fontSize = size;
  useConsoleView.setState({ fontSize: size });
  if (rows) return terminal.resize(COLUMNS, rows);
  const columns = Math.min(COLUMNS, Math.floor(width / cellAt(size).width));
  terminal.resize(columns, Math.max(1, Math.floor(height / cellAt(size).height)));
}

/** Wrapping spoils a table or a picture, so the first time that a line is wrapped the other way is offered. */
function offerAllColumns(terminal: Terminal): void {
  const watch = terminal.onLineFeed(() => {
    if (terminal.cols === COLUMNS) return;
    const { active } = terminal.buffer;
    if (!active.getLine(active.baseY + active.cursorY - 1)?.isWrapped) return;
    watch.dispose();
    const action = { label: 'Fit 80 columns', run: () => changeSettings({ wrap: false, textSize: 0 }) };
    notify({ text: 'Long lines wrap here.', action });
  });
}

/** Sizes the letters so that 80 columns fill the pane, and gives it as many rows as there is room for. */
export function keepFitted(terminal: Terminal, host: HTMLElement): void {
  fit(terminal);
  offerAllColumns(terminal);
  new ResizeObserver(() => fit(terminal)).observe(host);
  useSettings.subscribe(
    (now, before) => (now.wrap !== before.wrap || now.textSize !== before.textSize) && fit(terminal),
  );
  useTerminalKind.subscribe(() => fit(terminal));
}

/** Named too early, the font would be measured by its stand-in. If it never comes, the stand-in will do. */
export function fetchFont(terminal: Terminal): void {
  document.fonts.load(`1em "${FONT}"`).then(
    () => {
      terminal.options.fontFamily = `"${FONT}", monospace`;
      fit(terminal);
    },
    () => {},
  );
}
