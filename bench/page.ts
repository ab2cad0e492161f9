/** Measures the built page in Chromium: `npx tsx bench/page.ts [size|break|paste|idle|memory]...` */
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../e2e/support/chromium.ts';
import { chooseSettings, enter, expectScreen, expectState, openPage, paste } from '../e2e/support/console.ts';

const BREAKS = 30;
const FETCHED = `performance.getEntriesByType('resource')`;
const COMPUTING = '10 I=I+1:GOTO 10';
const PRINTING = '10 I=I+1:PRINT I;"THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG":GOTO 10';

const outDir = await mkdtemp(join(tmpdir(), 'basic80-'));
await build({ logLevel: 'warn', build: { outDir, emptyOutDir: true } });
const server = await preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
const url = server.resolvedUrls!.local[0];
const browser = await chromium.launch(launchOptions);

/** Page script that resolves with the time at which the console's rows first end as given. */
const whenShown = (ending: RegExp): string => `new Promise((resolve) => new MutationObserver((_, observer) => {
  if (!${ending}.test(document.querySelector('.xterm-rows')?.textContent.trim())) return;
  observer.disconnect();
  resolve(performance.now());
}).observe(document, { childList: true, subtree: true }))`;

/** Milliseconds from the last `event` that `act` causes to the console showing `ending`. */
async function latency(page: Page, event: string, act: () => Promise<void>, ending: RegExp): Promise<number> {
  await page.evaluate(`addEventListener('${event}', (event) => (self.began = event.timeStamp), true);
    void (self.ended = ${whenShown(ending)})`);
  await act();
  return page.evaluate('ended.then((time) => time - began)');
}

async function open(page: Page): Promise<void> {
  await openPage(page, url);
  await page.locator('.cm-content').waitFor();
}

async function size(page: Page): Promise<void> {
  await page.addInitScript(`self.firstOk = ${whenShown(/Ok$/)}`);
  await open(page);
  const names: string[] = await page.evaluate(
    `firstOk.then((time) => ${FETCHED}.filter((entry) => entry.startTime < time).map((entry) => entry.name))`,
  );
  // What a worker imports is not in the page's list, and nothing has been typed that would make it fetch more.
  for (const worker of page.workers())
    names.push(worker.url(), ...(await worker.evaluate<string[]>(`${FETCHED}.map((entry) => entry.name)`)));
  const files = new Set(['index.html', ...names.map((name) => name.slice(url.length))]);
  let total = 0;
  for (const file of files) total += gzipSync(await readFile(join(outDir, file))).length;
  console.log(`Fetched before the first Ok: ${(total / 1000).toFixed(1)} kB with gzip, in ${[...files].join(', ')}`);
}

async function breaking(page: Page): Promise<void> {
  await open(page);
  for (const [name, program] of Object.entries({ computing: COMPUTING, printing: PRINTING })) {
    const times: number[] = [];
    while (times.length < BREAKS) {
      await enter(page, program, 'RUN');
      await expectState(page, 'Running');
      await page.waitForTimeout(300);
      times.push(await latency(page, 'keydown', () => page.keyboard.press('Control+c'), /Break in 10\s*Ok$/));
    }
    times.sort((a, b) => a - b);
    const [median, worst] = [times[BREAKS / 2], times[BREAKS - 1]].map((time) => time.toFixed(1));
    console.log(`CONTROL-C to "Break in" while ${name}: median ${median} ms, worst of ${BREAKS} ${worst} ms`);
  }
}

async function pasting(page: Page): Promise<void> {
  await open(page);
  const lines = Array.from({ length: 500 }, (_, i) => `${i + 1} S=S+${i + 1}:REM A LINE OF ORDINARY LENGTH\n`);
  const time = await latency(page, 'paste', () => paste(page, `${lines.join('')}600 PRINT S\nRUN\n`), /125250\s*Ok$/);
  console.log(`500 lines pasted and run: ${time.toFixed(0)} ms`);
}

async function idle(page: Page): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  async function report(name: string): Promise<void> {
    const seconds = async (): Promise<number> =>
      (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    await page.waitForTimeout(2000);
    const before = await seconds();
    await page.waitForTimeout(10_000);
    console.log(`Processor ${name}: ${(((await seconds()) - before) * 10).toFixed(1)}% of a core, all of Chromium`);
    await page.keyboard.press('Control+c');
  }
  await open(page);
  await enter(page, '10 INPUT A', 'RUN');
  await report('at INPUT');
  await enter(page, '10 WAIT 0,1', 'RUN');
  await report('in WAIT');
  await chooseSettings(page, '2 MHz 8080');
  await enter(page, COMPUTING, 'RUN');
  await report('computing at 2 MHz');
  await chooseSettings(page, 'Full speed', '1200');
  await enter(page, PRINTING, 'RUN');
  await report('printing at 1200 baud');
}

async function memory(page: Page): Promise<void> {
  await open(page);
  const session = await page.context().newCDPSession(page);
  await enter(page, PRINTING, 'RUN');
  const megabytes: string[] = [];
  while (megabytes.length < 6) {
    await page.waitForTimeout(10_000);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    megabytes.push(((usedSize + backingStorageSize) / 1e6).toFixed(1));
  }
  await page.keyboard.press('Control+c');
  await expectScreen(page, /Break in 10/);
  console.log(`The page's heap and buffers every 10 s of endless printing: ${megabytes.join(', ')} MB`);
}

const MEASURES = { size, break: breaking, paste: pasting, idle, memory };
const asked = process.argv.slice(2);
try {
  console.log(`Chromium ${browser.version()}`);
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    await measure(page);
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
  await rm(outDir, { recursive: true });
}
