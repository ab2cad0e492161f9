import type { MachineView } from '../../engine/debug/views.ts';
import { replacing, type SourceLine } from '../../engine/analysis/checks/problem.ts';
import type { Explanation } from './explain.ts';

const USUAL_SPACE = 2000;
/** Two of the longest strings. Less than that is no sure cure. */
const LEAST_GAIN = 500;

/** Offers more string space. Where it can, the CLEAR goes into the program, so that it is saved and shared too. */
export function explainStringSpace(source: readonly SourceLine[], { regions }: MachineView): Partial<Explanation> {
  const sizeOf = (...names: string[]): number =>
    regions.filter(({ name }) => names.includes(name)).reduce((sum, { start, end }) => sum + end - start, 0);
  const space = sizeOf('Free string space', 'Strings');
  const affordable = Math.floor((space + sizeOf('Free') * 0.75) / 100) * 100;
  const wanted = Math.min(Math.max(USUAL_SPACE, space * 4), affordable);
  if (wanted < space + LEAST_GAIN)
    return { cause: `Strings have ${space} bytes now, and memory is too full to give them much more.` };

  const cause = `Strings have ${space} bytes now.`;
  const command = `CLEAR ${wanted}`;
  const sizes = source.flatMap(({ index, lexemes }) =>
    lexemes
      .filter(({ text }, i) => lexemes[i - 1]?.keyword === 'CLEAR' && text !== ':')
      .map((size) => ({ ...size, index })),
  );
  if (sizes.some(({ kind }) => kind !== 'number')) return { cause: `${cause} Raise the program's own CLEAR.` };
  if (sizes.length > 0) return { cause, cure: replacing(`Change to ${command}`, sizes, `${wanted}`) };

  const first = source[0]?.number;
  if (!first) return { cause, cure: { label: command, command } };
  const line = `${Math.floor(first / 2)} ${command}\n`;
  return { cause, cure: replacing(`Add ${command}`, [{ index: 0, from: 0, to: 0 }], line) };
}
