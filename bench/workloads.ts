import { baseline } from './baseline.mjs';
import { listingBaselines as listings } from './listing-baselines.ts';
import { moreBaselines } from './more-baselines.ts';

export const MACHINES = ['isis', 'mbasic5', 'mbasic4'] as const;
export type BenchMachine = (typeof MACHINES)[number];

export interface Workload {
  name: string;
  /** What Intel's original prints after any number of rounds. */
  result: string;
  /** What Microsoft's originals print, where that differs. */
  resultOn?: Partial<Record<string, string>>;
  plain: (rounds: number) => unknown;
  usesDoubles?: boolean;
  isHeldOut?: boolean;
  /** Why wwwBASIC cannot run it. */
  wwwBasicLacks?: string;
  /** Seconds for one round on Intel's original at 2 MHz, where the slow pace is checked. */
  originalSeconds?: number;
  /** Set where the program leaves no room for 20 kB of text. */
  paddingLines?: number;
}

export const WORKLOADS: Workload[] = [
  { name: 'sieve', result: '1899', plain: baseline.sieve, originalSeconds: 374, paddingLines: 120 },
  { name: 'mandel', result: '15181', plain: baseline.mandel, originalSeconds: 1058 },
  { name: 'queens', result: '40', plain: baseline.queens, originalSeconds: 433 },
  { name: 'matrix', result: '-4036', plain: baseline.matrix, originalSeconds: 397, paddingLines: 350 },
  { name: 'strings', result: 'MQLYKRHP', plain: baseline.strings, originalSeconds: 60 },
  { name: 'trig', result: '1724', plain: baseline.trig, originalSeconds: 128 },
  { name: 'dispatch', result: '174', plain: moreBaselines.dispatch, wwwBasicLacks: 'DEF FN and ON GOSUB' },
  { name: 'report', result: '49', plain: moreBaselines.report, wwwBasicLacks: 'files' },
  { name: 'churn', result: 'TTTTTTTTTTTTTTTTTT', plain: moreBaselines.churn },
  { name: 'life', result: '646', plain: listings.life, paddingLines: 380 },
  { name: 'parser', result: '10401', plain: listings.parser, paddingLines: 450 },
  { name: 'lander', result: '2641', plain: listings.lander },
  { name: 'shell', result: '5302', plain: listings.shell, paddingLines: 450 },
  { name: 'maze', result: '61542', plain: listings.maze, paddingLines: 380, wwwBasicLacks: 'ON GOTO' },
  { name: 'calendar', result: 'FRIDAY 13 JUL 3428', plain: listings.calendar, paddingLines: 450 },
  { name: 'gauss', result: '112', plain: listings.gauss, paddingLines: 450 },
  { name: 'regression', result: '114027', plain: listings.regression, paddingLines: 350 },
  { name: 'doubles', result: '6079', plain: moreBaselines.doubles, usesDoubles: true, wwwBasicLacks: 'CSNG' },
  { name: 'loan', result: '168915', resultOn: { mbasic5: '168916' }, plain: listings.loan, usesDoubles: true },
];

export function isMachine(name: string): name is BenchMachine {
  return MACHINES.some((machine) => machine === name);
}

/** Blanks do not count, as only BASIC-80 prints them around a number. */
export function checkResult({ name, result, resultOn }: Workload, who: string, printed: string): void {
  const expected = resultOn?.[who] ?? result;
  const bare = (text: string): string => text.replace(/\s/g, '');
  if (bare(printed) !== bare(expected)) throw new Error(`${who} printed "${printed}" for ${name}, not "${expected}"`);
}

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
