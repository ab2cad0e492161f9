import { defineConfig } from '@playwright/test';
import { findFirefox } from './e2e/support/firefox.ts';
import chromiumConfig from './playwright.config.ts';

/** The main job in an ordinary Firefox. This channel speaks WebDriver BiDi, and so needs no build of Playwright's own. */
export default defineConfig({
  ...chromiumConfig,
  testMatch: 'main-job.firefox.ts',
  timeout: 120_000,
  use: {
    baseURL: chromiumConfig.use?.baseURL,
    viewport: chromiumConfig.use?.viewport,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: findFirefox() },
  },
});
