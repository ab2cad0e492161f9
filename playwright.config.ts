import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/chromium.ts';

const port = Number(process.env.BASIC80_PORT ?? 4380);
const outDir = process.env.BASIC80_OUT_DIR;
const folder = `--outDir "${outDir ?? 'dist'}"`;
// The built page is served from a sub-folder, as many static hosts would serve it.
const base = '/some/folder/';
const baseURL = `http://127.0.0.1:${port}${base}`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: outDir ? `${outDir}-results` : 'test-results',
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { baseURL, launchOptions, viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' },
  webServer: {
    command: [
      `npx vite build ${folder} --emptyOutDir --logLevel warn`,
      `npx vite preview ${folder} --base ${base} --host 127.0.0.1 --port ${port} --strictPort`,
    ].join(' && '),
    url: baseURL,
    timeout: 180_000,
  },
});
