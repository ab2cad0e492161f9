import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Running } from '../cli/command.ts';
import { isPosix } from '../support/platform.ts';

/** Someone else's project, outside the checkout. */
const cwd = mkdtempSync(join(tmpdir(), 'basic80-user-'));
const bin = join(cwd, 'node_modules', '.bin', 'basic80');
const installed = join(cwd, 'node_modules', 'basic80');
const script = join(installed, 'lib', 'basic80.js');
const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);

beforeAll(() => {
  if (!existsSync('lib/types') || !existsSync('dist')) execSync('npm run build');
  const packed = execSync(`npm pack --ignore-scripts --silent --pack-destination "${cwd}"`, { encoding: 'utf8' });
  write('package.json', '{"type":"module","private":true}');
  execSync(`npm install --offline --no-audit --no-fund ./${packed.trim().split('\n').at(-1)}`, { cwd });
}, 300_000);

afterAll(() => rmSync(cwd, { recursive: true }));

// On Windows, npm's stand-in for the command needs a shell.
test.runIf(isPosix)('the command runs a program', () => {
  write('p.bas', '10 PRINT 6*7');
  expect(execFileSync(bin, ['p.bas'], { cwd, encoding: 'utf8' })).toBe(' 42 \n');
});

test('the library runs a program, and its types hold a caller to the interface', () => {
  write(
    'caller.ts',
    `import { runProgram, toText, type RunResult } from 'basic80';
    let shown = '';
    const result: RunResult = await runProgram('10 PRINT INP(0)', {
      console: { write: (bytes) => void (shown += toText(bytes)) },
      ports: { input: (port) => port + 42, output() {} },
    });
    console.log(result.outcome, shown.trim());
    // @ts-expect-error There is no such machine.
    export const wrong = () => runProgram('', { console: { write() {} }, model: 'cpm' });`,
  );
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'caller.ts'];
  expect(spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
  expect(execFileSync(process.execPath, ['caller.js'], { cwd, encoding: 'utf8' })).toBe('ended 42\n');
});

describe('the notices that licences require', () => {
  const read = (...path: string[]) => readFileSync(join(installed, ...path), 'utf8');

  test.each([
    ['react-dom', 'Permission is hereby'],
    ['@xterm/xterm', 'Permission is hereby'],
    ['idb-keyval', 'Apache License'],
    ['workbox-precaching', 'Permission is hereby'],
    ['@fontsource/ibm-plex-mono', 'SIL OPEN FONT LICENSE'],
  ])('are in dist/ for %s', (name, words) => {
    const notices = read('dist', 'licenses.txt').split('\n## ');
    expect(notices.find((notice) => notice.startsWith(`${name} - `))).toContain(words);
  });

  test('are in lib/ for just the packages whose code is there', () => {
    const scripts = readdirSync(join(installed, 'lib')).filter((name) => name.endsWith('.js'));
    const code = scripts.map((name) => read('lib', name)).join('');
    expect(new Set(read('lib', 'licenses.txt').match(/(?<=^## )\S+/gm))).toEqual(
      new Set(code.match(/(?<=#region .*node_modules\/)(@[^/]+\/)?[^/]+/g)),
    );
  });
});

describe('basic80 serve', () => {
  let server: Running;
  let address: URL;

  beforeAll(async () => {
    server = new Running(process.execPath, [script, 'serve', '--port', '0'], cwd);
    await server.shows('\n');
    address = new URL(/http\S+/.exec(server.stdout)![0]);
  });
  afterAll(async () => {
    server.child.kill();
    await server.status;
  });

  test('serves the page and its script on loopback', async () => {
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], address));
    expect([address.hostname, page]).toEqual(['127.0.0.1', expect.stringContaining('Content-Security-Policy')]);
    expect([script.status, script.headers.get('content-type')]).toEqual([200, 'text/javascript; charset=utf-8']);
    expect(script.headers.get('content-security-policy')).toContain("default-src 'self'");
  });

  test.each(['/../package.json', '/%2e%2e/package.json', '/%', '/assets'])('has nothing at %s', async (path) => {
    const [response] = await once(get({ host: address.hostname, port: address.port, path }), 'response');
    expect(response.resume().statusCode).toBe(404);
  });

  test('says so if the port is taken', () => {
    const second = spawnSync(process.execPath, [script, 'serve', '--port', address.port], { encoding: 'utf8' });
    expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('already in use') });
  });
});
