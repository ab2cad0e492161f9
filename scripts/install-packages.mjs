// Installs the packages of package-lock.json, unless they are all there already.
import { existsSync, readFileSync } from 'node:fs';
import { attempt, quit } from './shell.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return folder === '' || optional || (existsSync(manifest) && readJson(manifest).version === version);
}

// No package needs its install script, and our own `prepare` would build what the caller is about to build.
const INSTALL = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled) && !attempt(INSTALL)) {
  quit('The packages could not be installed.');
}
