import { existsSync } from 'node:fs';
import { findOnPath } from './on-path.ts';

/** The browser that BASIC80_FIREFOX names, or else one on PATH. With neither, it says how to get one and exits. */
export function findFirefox(): string {
  const path = process.env.BASIC80_FIREFOX || findOnPath(['firefox-esr', 'firefox', 'firefox.exe']);
  if (path && existsSync(path)) return path;
  console.error(
    'Firefox was not found. On Debian, run `sudo apt-get install firefox-esr`. Elsewhere, install it from\n' +
      'https://www.firefox.com/, and put it on PATH or set BASIC80_FIREFOX to its full path.',
  );
  process.exit(1);
}
