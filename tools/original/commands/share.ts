/** Measures how many of the programs that an original can run, run here from a drop. See docs/guide/choosing.md. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { errorMessage } from '../../../src/engine/errors.ts';
import type { Failure } from '../../../src/engine/machines/after-error.ts';
import { MODELS } from '../../../src/engine/machines/all.ts';
import { BenchError } from '../bench-error.ts';
import { cached } from '../cache.ts';
import { dropAndStart } from '../dropping.ts';
import { sha256 } from '../files.ts';
import { wholeNumber } from '../options.ts';
import { atFirstPrompt, type Original, ORIGINALS } from '../originals.ts';
import { GAME_FILE } from '../player.ts';
import { asStored, cachedGame } from './play.ts';

const OPTIONS = { seed: { type: 'string', multiple: true }, verbose: { type: 'boolean' } } as const;
const AIM = 0.98;

export function measureShare(args: string[]): boolean {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw new BenchError('Name the programs to play.');
  const seeds = (values.seed ?? ['1', '2', '3']).map((seed) => wholeNumber('--seed', seed));
  const seen = new Set<string>();
  const counts = { runnable: 0, oneClick: 0, twoClicks: 0 };
  for (const path of positionals) {
    const bytes = new Uint8Array(readFileSync(path));
    if (seen.size === seen.add(sha256(bytes)).size) continue;
    const original = ORIGINALS.toSorted((a, b) => b.name.localeCompare(a.name)).find((each) =>
      seeds.every((seed) => runs(each, bytes, seed)),
    );
    if (!original) continue;
    const { clicks, story } = dropAndStart(bytes, path, {
      seeds,
      isOriginalsToo: (failure, replies) => failsAlike(original, bytes, failure, replies),
    });
    counts.runnable++;
    if (clicks) counts[clicks === 1 ? 'oneClick' : 'twoClicks']++;
    if (!clicks || values.verbose) console.log(`${path}: runs on ${original.name}; here ${story}`);
  }
  const { runnable, oneClick, twoClicks } = counts;
  const share = (oneClick + twoClicks) / runnable;
  console.log(`${seen.size} different files, of which an original runs ${runnable}.`);
  console.log(`Here ${oneClick} run with one click and ${twoClicks} with two: ${(share * 100).toFixed(1)}%.`);
  return share >= AIM;
}

function failsAlike(
  original: Original,
  bytes: Uint8Array,
  { code, line }: Failure,
  replies: readonly string[],
): boolean {
  const screen = cached(['replies', original.name, sha256(bytes), replies], () => {
    const computer = atFirstPrompt(original);
    computer.put(1, GAME_FILE, asStored(bytes));
    const lines = ['CLEAR 1500', `LOAD "${original.driveOne}${GAME_FILE}"`, 'RUN', ...replies];
    return computer.type(lines.map((typed) => `${typed}\r`).join('')).text;
  });
  return screen.includes(`${errorMessage(code, MODELS[original.name].dialect.errors.messages)} in ${line}\r\n`);
}

/** Whether it loads in silence, prints something, and is neither stopped by an error nor thrown back to its sign-on. */
function runs(original: Original, bytes: Uint8Array, seed: number): boolean {
  const [, printed] = /^LOAD .*\r\nOk\r\nRUN\r\n([^]*)/m.exec(cachedGame(original, bytes, seed)?.screen ?? '') ?? [];
  if (!printed?.replace(/Ok\r\n$/, '').trim() || /\(C\) by Microsoft|ISIS-II BASIC-80/.test(printed)) return false;
  const { messages } = MODELS[original.name].dialect.errors;
  const known = new Set(Array.from({ length: 255 }, (_, code) => errorMessage(code + 1, messages)));
  const stops = [...printed.matchAll(/^(.*?)( in \d+)?\r\nOk\r\n/gm)];
  return !stops.some(([, message, place]) => known.has(message) && (place || message.length > 1));
}
