import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/chromium.ts';
import { OUT_DIR, PORT } from './e2e/support/site.ts';

const folder = `--outDir "${OUT_DIR}"`;
// The built page is served from a sub-folder, as many static hosts would serve it.
const base = '/some/folder/';
const baseURL = `http://127.0.0.1:${PORT}${base}`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${PORT}`,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { baseURL, launchOptions, viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' },
  webServer: {
    command: [
      `npx vite build ${folder} --emptyOutDir --logLevel warn`,
      `npx vite preview ${folder} --base ${base} --host 127.0.0.1 --port ${PORT} --strictPort`,
    ].join(' && '),
    url: baseURL,
    timeout: 180_000,
  },
});
