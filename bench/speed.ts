/** The ten programs on the engine, plain JavaScript and wwwBASIC, under Node and in Chromium. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../e2e/support/chromium.ts';
// The built library, as V8 treats a bundle differently from the modules that it is made of.
import { runProgram, toText } from '../lib/index.js';
import pageConfig from '../vite.config.ts';
import type { timeInChromium } from './chromium/main.ts';
import { type PeerTimings, timePeers } from './peers.ts';
import { readProgram } from './read-program.ts';
import { type Timing, timeRounds } from './timing.ts';
import { padded, STRING_SPACE, withRounds, type Workload, WORKLOADS } from './workloads.ts';

type Row = Record<string, number | undefined>;

const wwwBasicSource = readFileSync('node_modules/wwwbasic/wwwbasic.js', 'utf8');

/** Runs a listing on a new machine, and gives what it prints. */
async function runOnEngine(listing: string): Promise<string> {
  let printed = '';
  const write = (bytes: Uint8Array): void => void (printed += toText(bytes));
  await runProgram(listing, { console: { write }, stringSpace: STRING_SPACE });
  return printed;
}

function checked({ name, result }: Workload, who: string, { time, printed }: Timing): number {
  if (printed === result) return time;
  // The wwwbasic package gets one program wrong. Its time still stands, as it does the same work.
  if (who !== 'wwwBASIC') throw new Error(`${who} printed ${printed} for ${name}, not ${result}`);
  console.log(`wwwBASIC printed ${printed} for ${name}, not ${result}`);
  return time;
}

function ratios(workload: Workload, engine: Timing, { plain, wwwbasic }: PeerTimings): Row {
  const time = checked(workload, 'The engine', engine);
  return {
    'µs a round': time,
    'over plain JS': time / checked(workload, 'Plain JavaScript', plain),
    'wwwBASIC over ours': wwwbasic && checked(workload, 'wwwBASIC', wwwbasic) / time,
  };
}

function show(title: string, rows: Map<Workload, Row>): void {
  const six = [...rows].filter(([workload]) => workload.originalSeconds).map(([, row]) => row);
  const mean = (column: string): number =>
    six.reduce((product, row) => product * (row[column] ?? 1), 1) ** (1 / six.length);
  const means = Object.fromEntries(Object.keys(six[0] ?? {}).map((column) => [column, mean(column)]));
  const rounded = (row: Row): Row =>
    Object.fromEntries(
      Object.entries(row).flatMap(([column, value]) => (value ? [[column, Number(value.toPrecision(3))]] : [])),
    );
  console.log(title);
  console.table(
    Object.fromEntries([...[...rows].map(([{ name }, row]) => [name, rounded(row)]), ['mean of six', rounded(means)]]),
  );
}

async function underNode(workloads: Workload[]): Promise<Map<Workload, Row>> {
  const rows = new Map<Workload, Row>();
  for (const workload of workloads) {
    const listing = readProgram(workload.name);
    const alone = await timeRounds((rounds) => runOnEngine(withRounds(listing, rounds)));
    const row = ratios(workload, alone, await timePeers(workload.name, listing, wwwBasicSource));
    const inside = await timeRounds((rounds) =>
      runOnEngine(padded(withRounds(listing, rounds), workload.paddingLines)),
    );
    rows.set(workload, { ...row, 'in a large program': checked(workload, 'The padded program', inside) / alone.time });
  }
  return rows;
}

async function inChromium(nodeRows: Map<Workload, Row>): Promise<Map<Workload, Row>> {
  const outDir = mkdtempSync(join(tmpdir(), 'basic80-bench-'));
  const config = {
    configFile: false,
    root: 'bench/chromium',
    logLevel: 'error',
    build: { outDir },
    worker: pageConfig.worker,
  } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    const rows = new Map<Workload, Row>();
    for (const [workload, nodeRow] of nodeRows) {
      const timings = await page.evaluate(
        (args) => (globalThis as unknown as { timeInChromium: typeof timeInChromium }).timeInChromium(...args),
        [workload.name, readProgram(workload.name), wwwBasicSource] as const,
      );
      const overNode = timings.engine.time / (nodeRow['µs a round'] ?? NaN);
      rows.set(workload, { ...ratios(workload, timings.engine, timings), 'over Node': overNode });
    }
    return rows;
  } finally {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}

const names = process.argv.slice(2);
const nodeRows = await underNode(WORKLOADS.filter(({ name }) => names.length === 0 || names.includes(name)));
show(`Node ${process.versions.node}`, nodeRows);
show("The page's worker in Chromium", await inChromium(nodeRows));
