import { existsSync } from 'node:fs';
import { findOnPath } from './on-path.ts';

/** The browser that BASIC80_FIREFOX names, or else one on PATH. */
export function findFirefox(): string | undefined {
  const path = process.env.BASIC80_FIREFOX || findOnPath(['firefox-esr', 'firefox', 'firefox.exe']);
  return path && existsSync(path) ? path : undefined;
}
