import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { toBytes, toText } from '../../../src/engine/bytes.ts';
import { BenchError } from '../bench-error.ts';
import { cached } from '../cache.ts';
import { describeDifference, differenceOnEngine } from '../engine.ts';
import { sha256 } from '../files.ts';
import { wholeNumber } from '../options.ts';
import { MACHINE_OPTION, type Original, originalNamed } from '../originals.ts';
import { type Game, GAME_FILE, play } from '../player.ts';

const OPTIONS = {
  ...MACHINE_OPTION,
  seed: { type: 'string', multiple: true },
  show: { type: 'boolean' },
} as const;
/** A tokenised file starts with this byte or the next. */
const PROTECTED_MARK = 0xfe;

/** Plays each program on the original, types the same keys at the engine, and compares the consoles. */
export function playPrograms(args: string[]): boolean {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw new BenchError('Name the programs to play.');
  const original = originalNamed(values.machine);
  const seeds = (values.seed ?? ['1']).map((seed) => wholeNumber('--seed', seed));
  const counts = { same: 0, different: 0, skipped: 0 };
  for (const path of positionals) {
    const file = new Uint8Array(readFileSync(path));
    for (const seed of seeds) {
      const title = `${path}, seed ${seed}`;
      const game = cachedGame(original, file, seed);
      if (!game) {
        counts.skipped++;
        console.log(`${title}: skipped, as the original never came back for a key`);
      } else if (values.show) {
        console.log(`== ${title}\n${game.screen}`);
      } else {
        const driveOne = [{ name: GAME_FILE, attributes: 0, data: asStored(file) }];
        const difference = differenceOnEngine(original, { keys: game.keys, expected: game.screen, driveOne });
        counts[difference ? 'different' : 'same']++;
        if (difference) console.log(`${title}: ${describeDifference(difference)}`);
      }
    }
  }
  if (values.show) return true;
  console.log(`${counts.same} the same, ${counts.different} different, ${counts.skipped} skipped`);
  return counts.same > 0 && counts.different === 0;
}

export function cachedGame(original: Original, file: Uint8Array, seed: number): Game | undefined {
  const player = readFileSync(new URL('../player.ts', import.meta.url), 'utf8');
  const data = asStored(file);
  return cached([player, original.name, sha256(data), seed], () => play(original, data, seed));
}

/** A listing with LF line ends gets CR LF. LF CR continues a line. */
export function asStored(file: Uint8Array): Uint8Array {
  return file[0] >= PROTECTED_MARK ? file : toBytes(toText(file).replace(/\r\n|\n(?!\r)/g, '\r\n'));
}
