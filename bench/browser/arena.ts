import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { build, preview } from 'vite';
import { launchOptions } from '../../e2e/support/chromium.ts';
import { findFirefox } from '../../e2e/support/firefox.ts';
import pageConfig from '../../vite.config.ts';
import type { Arena, Outcome } from '../timing.ts';

/** What Playwright's browser and Puppeteer's have in common. */
interface Browser {
  version(): string | Promise<string>;
  newPage(): Promise<{ goto(url: string): Promise<unknown>; evaluate(script: string): Promise<unknown> }>;
  close(): Promise<void>;
}

async function open(name: string, launchBrowser: () => Promise<Browser>): Promise<Arena> {
  const outDir = mkdtempSync(join(tmpdir(), 'basic80-bench-'));
  const config = {
    configFile: false,
    root: 'bench/browser',
    logLevel: 'error',
    build: { outDir },
    worker: pageConfig.worker,
  } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  return {
    title: `${name} ${(await browser.version()).replace(/^\D+/, '')}, by the wall clock`,
    run: (trial) => page.evaluate(`runTrial(${JSON.stringify(trial)})`) as Promise<Outcome>,
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

export function openChromium(): Promise<Arena> {
  return open('Chromium', () => chromium.launch(launchOptions));
}

/** Gives nothing if there is no Firefox. Playwright needs one of its own build, so this uses Puppeteer. */
export async function openFirefox(): Promise<Arena | undefined> {
  const executablePath = findFirefox();
  return executablePath ? open('Firefox', () => launch({ browser: 'firefox', executablePath })) : undefined;
}
