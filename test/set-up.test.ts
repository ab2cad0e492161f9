import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { isPosix } from './support/platform.ts';

const root = mkdtempSync(join(tmpdir(), 'basic80-set-up-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Runs what `npm start` runs first, in a checkout whose `npm` only says that it was called. */
function setUp({ node = process.versions.node, locked = {}, installed = [] }) {
  const cwd = mkdtempSync(join(root, 'checkout-'));
  for (const path of ['scripts', 'package.json']) cpSync(path, join(cwd, path), { recursive: true });
  writeFileSync(join(cwd, 'package-lock.json'), JSON.stringify({ packages: locked }));
  for (const folder of installed) {
    mkdirSync(join(cwd, folder), { recursive: true });
    writeFileSync(join(cwd, folder, 'package.json'), '{"version":"1.0.0"}');
  }
  writeFileSync(join(cwd, 'npm'), '#!/bin/sh\necho INSTALLING', { mode: 0o755 });
  writeFileSync(join(cwd, 'as.cjs'), `Object.defineProperty(process.versions, 'node', { value: '${node}' });`);
  const env = { PATH: cwd + delimiter + process.env.PATH };
  const args = ['--require', './as.cjs', 'scripts/install-packages.mjs'];
  return spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
}

describe('the version of Node', () => {
  test.each(['18.20.0', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])(
    '%s is refused before anything is installed',
    (node) => {
      expect(setUp({ node, locked: { 'node_modules/a': { version: '1.0.0' } } })).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining(`needs Node ^20.19.0 || >=22.12.0, and this is Node ${node}`),
      });
    },
  );

  test.each(['20.19.0', '22.12.0', '23.0.0', '26.1.0'])('%s is taken', (node) => {
    expect(setUp({ node })).toMatchObject({ status: 0, stderr: '' });
  });

  test('is the one that Vite and its bundler ask for', () => {
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect([packages['node_modules/vite'].engines, packages['node_modules/rolldown'].engines]).toEqual([
      engines,
      engines,
    ]);
  });
});

describe.runIf(isPosix)('native packages', () => {
  const native = { version: '1.0.0', optional: true, os: [process.platform], cpu: [process.arch] };
  const locked = { 'node_modules/here': native, 'node_modules/elsewhere': { ...native, os: ['aix'] } };

  test('that an unsuitable Node left out are installed', () => {
    expect(setUp({ locked }).stdout).toContain('INSTALLING');
  });

  test('of other computers are not missed', () => {
    expect(setUp({ locked, installed: ['node_modules/here'] })).toMatchObject({ status: 0, stdout: '' });
  });
});
