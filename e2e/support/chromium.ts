import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser that BASIC80_CHROMIUM names, or else one on PATH. With neither, Playwright uses its own. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.BASIC80_CHROMIUM || candidates.find((path) => existsSync(path));
}

export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
};
