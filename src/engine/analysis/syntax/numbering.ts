import { LAST_LINE_NUMBER } from '../../program/tokenise.ts';
import { numberOf } from './line.ts';

const STEP = 10;

/** A free number for a line between two stretches of text, if there is room for one. */
export function numberBetween(above: readonly string[], below: readonly string[]): number | undefined {
  const numbers = (lines: readonly string[]): number[] => lines.flatMap((line) => numberOf(line) ?? []);
  const previous = numbers(above).at(-1) ?? 0;
  const next = numbers([...above, ...below]).reduce(
    (least, number) => (number > previous && number < least ? number : least),
    LAST_LINE_NUMBER + 1,
  );
  const number = previous + STEP < next ? previous + STEP : Math.floor((previous + next) / 2);
  return number > previous ? number : undefined;
}
