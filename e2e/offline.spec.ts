import { once } from 'node:events';
import { cp, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { build, preview } from 'vite';
import { SERVED_POLICY } from '../src/hosting/policy.ts';
import { button, enter, expectScreen, openPage, region, showTab } from './support/console.ts';
import { dialog, drop, expectFiles, perform } from './support/drives.ts';
import { OUT_DIR } from './support/site.ts';

interface Site {
  url: string;
  folder: string;
  stop(): Promise<void>;
  /** Serves it again at the same address. */
  start(headers?: Record<string, string>): Promise<void>;
}

/** A copy of the built page on a server of its own, which a test can change and stop. */
const test = base.extend<{ site: Site }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async site({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'basic80-'));
    await cp(OUT_DIR, folder, { recursive: true });
    const serve = (port, headers = {}) =>
      preview({
        configFile: false,
        appType: 'mpa',
        base: '/app/',
        build: { outDir: folder },
        preview: { host: '127.0.0.1', port, strictPort: true, headers },
      });
    let server = await serve(0);
    const url = server.resolvedUrls!.local[0];
    const start = async (headers) => void (server = await serve(Number(new URL(url).port), headers));
    await use({ url, folder, stop: () => server.close(), start });
    await server.close();
    await rm(folder, { recursive: true });
  },
});

test.use({ serviceWorkers: 'allow' });

async function visitOnce(page, site) {
  await openPage(page, site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Builds a release in which every script of the page has another name, and does away with the old ones. */
function buildNextRelease(outDir) {
  const nextRelease = {
    name: 'next-release',
    augmentChunkHash: () => 'next',
    transformIndexHtml: (html) => html.replace('<body', '<body data-release="next"'),
  };
  return build({ logLevel: 'silent', plugins: [nextRelease], build: { outDir, emptyOutDir: true } });
}

const storedAssets = (page) =>
  page.evaluate(async () => {
    const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return requests.flat().flatMap(({ url }) => url.split('/assets/').slice(1));
  });

/** Whether BASIC's worker may fetch from the test's own server under its other name, which is another origin. */
const workerReachesOut = (page, site) =>
  page.workers()[0].evaluate(
    (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => true,
        () => false,
      ),
    site.url.replace('127.0.0.1', 'localhost'),
  );

test('after one visit the page can be installed, and works with its server gone', async ({ page, context, site }) => {
  await visitOnce(page, site);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  await site.stop();
  await page.reload();
  await expectScreen(page, /^Ok$/m);
  await enter(page, 'LOAD ":F9:PI.BAS"');
  await expect(region(page, 'Editor')).toContainText('PRINT');
  await drop(region(page, 'Drives'), { 'w.bas': '10 WHILE N<1:N=1:WEND:WRITE N,2' });
  await button(page, 'Start W.BAS').click();
  await expectScreen(page, /^1,2$/m);
});

test('an update leaves other tabs working, and the old version goes after them', async ({ page, context, site }) => {
  test.slow();
  await visitOnce(page, site);
  await enter(page, '10 REM', 'A=42');
  const other = await context.newPage();
  await openPage(other, site.url);
  const oldAssets = await readdir(join(site.folder, 'assets'));
  await buildNextRelease(site.folder);
  const newAssets = await readdir(join(site.folder, 'assets'));
  expect(newAssets.filter((name) => oldAssets.includes(name) && /Dialog.*js$/.test(name))).toEqual([]);

  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(button(page, 'Reload now')).toBeVisible();
  await button(other, 'Reload now').click();
  await expect(other.locator('body')).toHaveAttribute('data-release', 'next');
  await expect(button(other, 'Run')).toBeVisible();

  await enter(page, 'PRINT A');
  await expectScreen(page, / 42\nOk$/);
  for (const name of ['Share', 'Recover']) {
    await button(page, name).click();
    await expect(dialog(page)).toBeVisible();
    await page.keyboard.press('Escape');
  }
  await showTab(page, 'Help');
  await expect(region(page, 'Help')).toContainText('PRINT');

  await other.close();
  // The service worker may count the closed tab for a moment longer.
  await expect(async () => {
    await openPage(page, site.url);
    await expect.poll(async () => (await storedAssets(page)).sort(), { timeout: 3000 }).toEqual(newAssets.sort());
  }).toPass();
});

test('another app on the same port is shown, and the drives are there afterwards', async ({ page, site }) => {
  await visitOnce(page, site);
  await perform(page, '10 REM', 'SAVE "MINE"');
  await site.stop();
  const otherApp = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('Another app'));
  await once(otherApp.listen(Number(new URL(site.url).port), '127.0.0.1'), 'listening');
  try {
    await page.reload();
    await expect(page.locator('body')).toHaveText('Another app');
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  } finally {
    otherApp.close().closeAllConnections();
  }
  await site.start();
  await openPage(page, site.url);
  await expectFiles(page, 'MINE');
});

test("on a host that sends no policy, the service worker gives BASIC's worker one", async ({ page, site }) => {
  await visitOnce(page, site);
  expect(await workerReachesOut(page, site)).toBe(true);
  await openPage(page, site.url);
  expect(await workerReachesOut(page, site)).toBe(false);
});

test('the header that the guide gives breaks nothing, and governs the worker', async ({ page, site }) => {
  const [, policy] = /^Content-Security-Policy: (.*)$/m.exec(await readFile('docs/guide/hosting.md', 'utf8'))!;
  expect(policy).toBe(SERVED_POLICY);
  await site.stop();
  await site.start({ 'Content-Security-Policy': policy });
  const violations = [];
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && violations.push(message.text()));
  await openPage(page, site.url);
  await enter(page, '10 PRINT SQR(2)', 'RUN');
  await expectScreen(page, / 1.414214\nOk$/);
  await expect(region(page, 'Editor')).toContainText('SQR');
  expect(violations).toEqual([]);
  expect(await workerReachesOut(page, site)).toBe(false);
});
