/** The process that runs one contestant's trials. */
// The built library, as V8 treats a bundle differently from the modules that it is made of.
import { runProgram, toText } from '../../lib/index.js';
import { runPeer } from '../peers.ts';
import { readWwwBasic } from '../read-program.ts';
import { threadTime } from '../thread-clock.ts';
import { timed, type Trial } from '../timing.ts';
import { isMachine, STRING_SPACE } from '../workloads.ts';

const wwwBasicSource = readWwwBasic();

async function run(trial: Trial): Promise<unknown> {
  if (!isMachine(trial.who)) return runPeer(trial, wwwBasicSource);
  let printed = '';
  const write = (bytes: Uint8Array): void => void (printed += toText(bytes));
  await runProgram(trial.listing, { model: trial.who, console: { write }, stringSpace: STRING_SPACE });
  return printed;
}

process.on('message', async (trial: Trial) => process.send?.(await timed(() => run(trial), threadTime)));
