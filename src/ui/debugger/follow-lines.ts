import { byNumber } from '../../engine/analysis/syntax/line.ts';

const withoutNumbers = (listing: string): string => listing.replace(/\d+/g, '');

/**
 * Where breakpoints belong once the listing has changed. They move with a renumbering, and otherwise go when their line
 * does, or they would lie in wait for the next program.
 */
export function followLines(breakpoints: readonly number[], before: string, after: string): number[] {
  const [old, current] = [before, after].map((listing) => [...byNumber(listing).keys()]);
  const isRenumbered = withoutNumbers(before) === withoutNumbers(after);
  return breakpoints.flatMap((line) => {
    if (!old.includes(line)) return line;
    if (isRenumbered) return current[old.indexOf(line)];
    return current.includes(line) ? line : [];
  });
}
