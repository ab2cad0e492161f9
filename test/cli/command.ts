import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, beforeEach } from 'vitest';

/** A running process and all that it has printed. */
export class Running {
  readonly child;
  readonly status: Promise<number | null>;
  stdout = '';
  stderr = '';

  constructor(program: string, args: string[], cwd: string) {
    this.child = spawn(program, args, { cwd });
    this.child.stdout.setEncoding('latin1').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.status = once(this.child, 'close').then(([status]) => status);
  }

  /** Waits until standard output holds the text. */
  async shows(text: string): Promise<void> {
    const ended = this.status.then(() => 'ended');
    while (!this.stdout.includes(text)) {
      const news = await Promise.race([once(this.child.stdout, 'data'), ended]);
      if (news === 'ended') throw new Error(`It ended without "${text}":\n${this.stdout}${this.stderr}`);
    }
  }
}

/** Builds the command afresh for a test file, and gives each of its tests an empty folder to run it in. */
export function useCommand() {
  const root = mkdtempSync(join(tmpdir(), 'basic80-'));
  const script = join(root, 'lib', 'basic80.js');
  const started: Running[] = [];
  let folder = '';

  beforeAll(async () => {
    writeFileSync(join(root, 'package.json'), '{"type":"module"}');
    await build({ configFile: 'vite.lib.config.ts', logLevel: 'silent', build: { outDir: dirname(script) } });
  }, 60_000);
  beforeEach(() => void (folder = mkdtempSync(join(root, 'test-'))));
  afterAll(() => {
    for (const { child } of started) child.kill('SIGKILL');
    rmSync(root, { recursive: true });
  });

  const path = (name: string) => join(folder, name);
  const launch = (program: string, args: string[]) => started[started.push(new Running(program, args, folder)) - 1];
  return {
    path,
    write(name: string, contents: string | Uint8Array) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), contents);
    },
    read: (name: string) => readFileSync(path(name), 'latin1'),
    list: (name: string) => readdirSync(path(name)).sort(),
    /** Runs to the end. The arguments are parted by spaces. */
    run(args: string, input = '') {
      const ran = spawnSync(process.execPath, [script, ...words(args)], { cwd: folder, input, timeout: 50_000 });
      return { status: ran.status, stdout: ran.stdout.toString('latin1'), stderr: ran.stderr.toString() };
    },
    start: (args: string) => launch(process.execPath, [script, ...words(args)]),
    /** Starts it on a pseudo-terminal, which util-linux's `script` provides. */
    startOnTerminal: (args: string) =>
      launch('script', ['-qefc', `exec "${process.execPath}" "${script}" ${args}`, '/dev/null']),
  };
}

export const hasTerminal = spawnSync('script', ['--version']).stdout?.includes('util-linux') === true;

function words(args: string): string[] {
  return args.split(' ').filter(Boolean);
}
