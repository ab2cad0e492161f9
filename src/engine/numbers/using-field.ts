import { Scanner } from './scanner.ts';

/** A numeric field of a PRINT USING format. */
export interface NumberField {
  /** Columns before the point, counting a leading `+`, `**`, `$$` and commas. */
  before: number;
  /** Columns from the point on: 0 without a point, 1 for a bare point. */
  after: number;
  /** Whether a positive number shows `+`. */
  plus: boolean;
  trailingSign: boolean;
  stars: boolean;
  dollar: boolean;
  commas: boolean;
  exponent: boolean;
}

/** Reads the numeric field that starts at `at`, if one does, and says where it ends. */
export function parseNumberField(
  bytes: Uint8Array,
  at: number,
  end: number,
): { field: NumberField; end: number } | undefined {
  const text = new Scanner(bytes, at, end);
  const leadingPlus = text.accept('+');
  const stars = text.acceptAll('**');
  const dollar = text.acceptAll(stars ? '$' : '$$');
  if (!stars && !dollar && !text.sees('#') && !text.sees('.#')) return undefined;
  let commas = false;
  for (; text.current === '#' || text.current === ','; text.at++) commas ||= text.current === ',';
  const point = text.at;
  if (text.accept('.')) while (text.current === '#') text.at++;
  const after = text.at - point;
  const exponent = text.acceptAll('^^^^');
  const trailingPlus = !leadingPlus && text.accept('+');
  const trailingSign = trailingPlus || (!leadingPlus && text.accept('-'));
  const plus = leadingPlus || trailingPlus;
  return { field: { before: point - at, after, plus, trailingSign, stars, dollar, commas, exponent }, end: text.at };
}
