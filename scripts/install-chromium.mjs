// Makes sure that the browser tests have a Chromium. Run it through tsx.
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../e2e/support/chromium.ts';
import { attempt, quit } from './shell.mjs';

const isPresent = () => existsSync(findChromium() ?? chromium.executablePath());

function installFromApt() {
  if (!existsSync('/usr/bin/apt-get')) return;
  const asRoot = process.getuid() === 0 ? 'env' : 'sudo -n env';
  const apt = `${asRoot} DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  attempt(`${apt} update`);
  attempt(`${apt} install -y --no-install-recommends chromium`);
}

if (process.env.BASIC80_CHROMIUM && !isPresent()) quit(`BASIC80_CHROMIUM is ${findChromium()}, which does not exist.`);
if (!isPresent()) installFromApt();
if (!isPresent()) attempt('npx playwright install chromium');
if (!isPresent()) quit('Chromium could not be installed. Put it on PATH, or set BASIC80_CHROMIUM to its full path.');
