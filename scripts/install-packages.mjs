// Installs the packages of package-lock.json, unless they are all there already.
import { existsSync, readFileSync } from 'node:fs';
import { attempt, quit } from './shell.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return folder === '' || optional || (existsSync(manifest) && readJson(manifest).version === version);
}

// Without --install-links, npm would leave a global link to its temporary clone, and then delete the clone.
const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global: global, npm_config_install_links: copies } = process.env;
if (isFromGit && global === 'true' && copies !== 'true') {
  quit('To install basic80 globally from a git URL, npm needs --install-links.');
}

// No package needs its install script, and our own `prepare` would build what the caller is about to build.
// A global install from a git URL passes its --global on to this one.
const INSTALL = 'npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund';

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled) && !attempt(INSTALL)) {
  quit('The packages could not be installed.');
}
