import { cp, appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { preview } from 'vite';
import { button, enter, expectScreen, openPage, region } from './support/console.ts';
import { OUT_DIR } from './support/site.ts';

/** A copy of the built page on a server of its own, which a test can change and stop. */
const test = base.extend<{ site: { url: string; folder: string; stop(): Promise<void> } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async site({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'basic80-'));
    await cp(OUT_DIR, folder, { recursive: true });
    const server = await preview({
      configFile: false,
      base: '/app/',
      build: { outDir: folder },
      preview: { host: '127.0.0.1', port: 0 },
    });
    await use({ url: server.resolvedUrls!.local[0], folder, stop: () => server.close() });
    await server.close();
    await rm(folder, { recursive: true });
  },
});

test.use({ serviceWorkers: 'allow' });

test.beforeEach(async ({ page, site }) => {
  await openPage(page, site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
});

test('after one visit the page can be installed, and works with its server gone', async ({ page, context, site }) => {
  const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  await site.stop();
  await page.reload();
  await expectScreen(page, /^Ok$/m);
  await enter(page, 'LOAD ":F9:PI.BAS"');
  await expect(region(page, 'Editor')).toContainText('PRINT');
});

test('an update reloads no tab but the one that asks for it', async ({ page, context, site }) => {
  await enter(page, 'A=42');
  const other = await context.newPage();
  await openPage(other, site.url);
  await appendFile(join(site.folder, 'sw.js'), '\n// The next release.');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(button(page, 'Reload now')).toBeVisible();
  await Promise.all([other.waitForEvent('load'), button(other, 'Reload now').click()]);
  await enter(page, 'PRINT A');
  await expectScreen(page, / 42\nOk$/);
});
