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
  let next = at;
  const sees = (text: string): boolean => {
    for (let i = 0; i < text.length; i++) if (bytes[next + i] !== text.charCodeAt(i)) return false;
    return next + text.length <= end;
  };
  const accept = (text: string): boolean => {
    const found = sees(text);
    if (found) next += text.length;
    return found;
  };

  const leadingPlus = accept('+');
  const stars = accept('**');
  const dollar = accept(stars ? '$' : '$$');
  if (!stars && !dollar && !sees('#') && !sees('.#')) return undefined;
  let commas = false;
  for (;;) {
    if (accept(',')) commas = true;
    else if (!accept('#')) break;
  }
  const point = next;
  if (accept('.')) while (sees('#')) next++;
  const after = next - point;
  const exponent = accept('^^^^');
  const trailingPlus = !leadingPlus && accept('+');
  const trailingSign = trailingPlus || (!leadingPlus && accept('-'));
  const plus = leadingPlus || trailingPlus;
  return { field: { before: point - at, after, plus, trailingSign, stars, dollar, commas, exponent }, end: next };
}
