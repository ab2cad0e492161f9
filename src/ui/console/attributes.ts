import type { Report } from '../../engine/worker/protocol.ts';

/** Ends colours, reversed and hidden text, and shows the cursor. */
export const PLAIN = '\x1b[0m\x1b[?25h';

const OK = /^(?:Break(?: in \d+)?\r\n)?Ok\r\n/gm;
const OK_AFTER_ERROR = /^(?:[^\x1b\r\n]+\r\n)?Ok\r\n/gm;

/** Ends a program's colours where the program ends, so that BASIC's own words and the next typed line can be read. */
export function withPlainPrompts(text: string, { status, events }: Pick<Report, 'status' | 'events'>): string {
  const isAtRest = status.state !== 'running' && status.state !== 'input' && status.state !== 'paused';
  // Keys typed ahead may have started the next run already. Otherwise an Ok is one that the program printed.
  if (!isAtRest && !events.some(({ type }) => type === 'programStarted')) return text;
  const plain = text.replace(events.some(({ type }) => type === 'error') ? OK_AFTER_ERROR : OK, `${PLAIN}$&`);
  if (!isAtRest) return plain;
  // A slow line brings the Ok a letter at a time.
  return (plain === text ? PLAIN : '') + plain + PLAIN;
}
