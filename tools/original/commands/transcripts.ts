import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { keystrokes } from '../../../test/support/console.ts';
import { BenchError } from '../bench-error.ts';
import { describeDifference, differenceOnEngine } from '../engine.ts';
import { atFirstPrompt, MACHINE_OPTION, mishapIn, type Original, originalNamed } from '../originals.ts';

/** Does something with one transcript, and says what went wrong, if anything did. */
type Action = (original: Original, keys: string, outPath: string) => string | undefined;

/** Writes each NAME.out from the original. */
export function recordTranscripts(args: string[]): boolean {
  return forEachTranscript(args, 'recorded', (original, keys, outPath) => {
    const typed = atFirstPrompt(original).type(keys);
    const mishap = mishapIn(typed);
    if (!mishap) writeFileSync(outPath, typed.text, 'latin1');
    return mishap;
  });
}

/** Holds the engine to each NAME.out. This needs none of the originals' files. */
export function checkTranscripts(args: string[]): boolean {
  return forEachTranscript(args, 'the same', (original, keys, outPath) => {
    const difference = differenceOnEngine(original, { keys, expected: readFileSync(outPath, 'latin1') });
    return difference && describeDifference(difference);
  });
}

function forEachTranscript(args: string[], success: string, action: Action): boolean {
  const { values, positionals } = parseArgs({ args, options: MACHINE_OPTION, allowPositionals: true });
  const original = originalNamed(values.machine);
  const paths = positionals.flatMap(filesAt).filter((path) => path.endsWith('.keys'));
  if (paths.length === 0) throw new BenchError('Name some .keys files, or folders that hold them.');
  let failed = 0;
  for (const path of paths) {
    const fault = action(original, keystrokes(readFileSync(path, 'latin1')), path.replace(/keys$/, 'out'));
    if (!fault) continue;
    failed++;
    console.log(`${path}: ${fault}`);
  }
  console.log(`${paths.length - failed} ${success}, ${failed} not`);
  return failed === 0;
}

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}
