import type { Peer } from './timing.ts';
import type { BenchMachine, Workload } from './workloads.ts';

export type Entrant = BenchMachine | `${BenchMachine} padded` | Peer;
/** Microseconds a round. */
export type Times = Map<Workload, Map<Entrant, number>>;

type Ratio = [name: string, value: number];

const figure = (value: number): string => String(Number(value.toPrecision(3)));

function print(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: string[]): string =>
    row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join('  ');
  console.log(`\n${title}\n${rows.map(line).join('\n')}`);
}

/** The geometric mean. */
function mean(ratios: Ratio[]): string {
  if (ratios.length === 0) return '';
  return figure(Math.exp(ratios.reduce((sum, [, value]) => sum + Math.log(value), 0) / ratios.length));
}

function extreme(ratios: Ratio[], pick: (...values: number[]) => number): string {
  const picked = pick(...ratios.map(([, value]) => value));
  const ratio = ratios.find(([, value]) => value === picked);
  return ratio ? `${ratio[0]} ${figure(picked)}` : '';
}

export function printPrograms(title: string, times: Times, machines: BenchMachine[]): void {
  const header = ['', 'JS µs', ...machines.flatMap((machine) => [`${machine} µs`, '÷ JS', 'www ÷'])];
  const rows = [...times].map(([{ name }, row]) => {
    const cell = (over: Entrant, under?: Entrant): string => {
      const value = (row.get(over) ?? NaN) / (under ? (row.get(under) ?? NaN) : 1);
      return value ? figure(value) : '';
    };
    const cells = machines.flatMap((machine) => [cell(machine), cell(machine, 'plain'), cell('wwwbasic', machine)]);
    return [name, cell('plain'), ...cells];
  });
  print(title, [header, ...rows]);
}

function summarise(times: Times, machine: BenchMachine, underNode?: Times): Record<string, string> {
  const ratios = (over: Entrant, under: Entrant, only?: (workload: Workload) => unknown, base = times): Ratio[] =>
    [...times]
      .filter(([workload]) => !only || only(workload))
      .map(([workload, row]): Ratio => [
        workload.name,
        (row.get(over) ?? NaN) / (base.get(workload)?.get(under) ?? NaN),
      ])
      .filter(([, value]) => value > 0);
  const ordinary = ratios(machine, 'plain', ({ usesDoubles }) => !usesDoubles);
  const heldOut = ratios(machine, 'plain', ({ isHeldOut }) => isHeldOut);
  const doubles = ratios(machine, 'plain', ({ usesDoubles }) => usesDoubles);
  const wwwBasic = ratios('wwwbasic', machine);
  return {
    'Over plain JS, without doubles: mean': mean(ordinary),
    '  the worst': extreme(ordinary, Math.max),
    '  mean of the held out': mean(heldOut),
    'Over plain JS, doubles: mean': mean(doubles),
    '  the worst of them': extreme(doubles, Math.max),
    'Times faster than wwwBASIC: mean': mean(wwwBasic),
    '  the least': extreme(wwwBasic, Math.min),
    'In a large program: the worst': extreme(ratios(`${machine} padded`, machine), Math.max),
    'Over Node: mean': underNode ? mean(ratios(machine, machine, undefined, underNode)) : '',
  };
}

/** A column for each machine. A browser's times are set against Node's, if there are any. */
export function printSummary(title: string, times: Times, machines: BenchMachine[], underNode?: Times): void {
  const columns = machines.map((machine) => summarise(times, machine, underNode));
  const measures = Object.keys(columns[0]).filter((measure) => columns[0][measure]);
  print(title, [['', ...machines], ...measures.map((measure) => [measure, ...columns.map((cells) => cells[measure])])]);
}
