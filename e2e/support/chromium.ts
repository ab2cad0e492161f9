import type { LaunchOptions } from '@playwright/test';
import { findOnPath } from './on-path.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser that BASIC80_CHROMIUM names, or else one on PATH. With neither, Playwright uses its own. */
export function findChromium(): string | undefined {
  return process.env.BASIC80_CHROMIUM || findOnPath(NAMES);
}

export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
};
