// Installs the packages of package-lock.json, unless they are all there already.
import './check-node.mjs';
import { existsSync, readFileSync } from 'node:fs';
import { attempt, quit } from './shell.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Native code comes as optional packages. npm leaves those out under a Node that they do not suit, and a folder that was
 * copied from another computer has the wrong ones.
 */
function isNeeded({ optional, os, cpu, libc }) {
  if (!optional) return true;
  const suits = os?.includes(process.platform) && cpu?.includes(process.arch);
  return suits && (!libc || libc.includes(process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl'));
}

function isInstalled([folder, entry]) {
  const manifest = `${folder}/package.json`;
  return folder === '' || (existsSync(manifest) && readJson(manifest).version === entry.version) || !isNeeded(entry);
}

// Without --install-links, npm would leave a global link to its temporary clone, and then delete the clone.
const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global: global, npm_config_install_links: copies } = process.env;
if (isFromGit && global === 'true' && copies !== 'true') {
  quit('To install basic80 globally from a git URL, npm needs --install-links.');
}

// No package needs its install script, and our own `prepare` would build what the caller is about to build.
// A global install from a git URL passes its --global on to this one.
const INSTALL = 'npm ci --global=false --include=dev --include=optional --ignore-scripts --no-audit --no-fund';

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled) && !attempt(INSTALL)) {
  quit('The packages could not be installed.');
}
