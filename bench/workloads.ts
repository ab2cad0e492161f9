import { baseline } from './baseline.mjs';
import { moreBaselines } from './more-baselines.ts';

export interface Workload {
  name: string;
  /** What it prints after any number of rounds. */
  result: string;
  plain: (rounds: number) => unknown;
  /** Seconds for one round on the original at 2 MHz. Given for the six that the means are taken over. */
  originalSeconds?: number;
  /** Set where the arrays leave no room for 20 kB of text. */
  paddingLines?: number;
}

export const WORKLOADS: Workload[] = [
  { name: 'sieve', result: '1899', plain: baseline.sieve, originalSeconds: 374, paddingLines: 120 },
  { name: 'mandel', result: '15181', plain: baseline.mandel, originalSeconds: 1058 },
  { name: 'queens', result: '40', plain: baseline.queens, originalSeconds: 433 },
  { name: 'matrix', result: '-4036', plain: baseline.matrix, originalSeconds: 397, paddingLines: 350 },
  { name: 'strings', result: 'MQLYKRHP', plain: baseline.strings, originalSeconds: 60 },
  { name: 'trig', result: '1724', plain: baseline.trig, originalSeconds: 128 },
  { name: 'doubles', result: '6079', plain: moreBaselines.doubles },
  { name: 'dispatch', result: '174', plain: moreBaselines.dispatch },
  { name: 'report', result: '49', plain: moreBaselines.report },
  { name: 'churn', result: 'TTTTTTTTTTTTTTTTTT', plain: moreBaselines.churn },
];

export const STRING_SPACE = 2000;
export const CLEAR = `CLEAR ${STRING_SPACE}`;

export function withRounds(listing: string, rounds: number): string {
  return listing.replace('10 N=1', `10 N=${rounds}`);
}

/** The same work in a 20 kB program: lines that each run once stand before and after it. */
export function padded(listing: string, lines = 490): string {
  const filler = (first: number): string[] =>
    Array.from(
      { length: lines / 2 },
      (_, i) => `${first + i} O${i % 10}=${i}*1.5+O${(i + 1) % 10}/9:IF O${i % 10}<0 THEN PRINT "LOW"`,
    );
  const moved = listing.trim().replace(
    /(^|THEN |GOTO |GOSUB )([\d,]+)/gm,
    (_, before: string, numbers: string) =>
      before +
      numbers
        .split(',')
        .map((number) => Number(number) + 1000)
        .join(),
  );
  return ['1 GOSUB 5000', ...filler(2), moved, '4999 END', ...filler(5000), '6000 RETURN', ''].join('\n');
}
