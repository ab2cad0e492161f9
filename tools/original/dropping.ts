/** Does what a visitor does: drops a file on Intel's machine, clicks Start, and after an error clicks the first offer. */
import { applyFix } from '../../src/engine/analysis/checks/problem.ts';
import { toBytes } from '../../src/engine/bytes.ts';
import { errorMessage } from '../../src/engine/errors.ts';
import { MemoryDrives } from '../../src/engine/files/memory-drives.ts';
import { isIntelModel, type MachineEvent, type MachineModel } from '../../src/engine/host.ts';
import type { Machine } from '../../src/engine/machine.ts';
import { type Failure, machineAfterError } from '../../src/engine/machines/after-error.ts';
import { chooseMachine } from '../../src/engine/machines/choose.ts';
import { importFile, importProgram } from '../../src/storage/listing/import.ts';
import { explainError } from '../../src/ui/explain/explain.ts';
import { TestConsole } from '../../test/support/console.ts';
import { GAME_FILE, newPlayer } from './player.ts';

/** As many replies as the originals are given. In its time for each, the engine does far more than they do in theirs. */
const MOST_REPLIES = 37;
const MICROSECONDS_PER_REPLY = 500_000;
const SLICE_MS = 20;

export interface Outcome {
  /** Left out if the program does not run. */
  clicks?: 1 | 2;
  story: string;
}

interface Attempt {
  model: MachineModel;
  file: Uint8Array;
  /** What the editor holds, once the program has been carried over or cured. */
  listing?: string;
  command?: string;
}

type Stop = Failure & { machine: Machine; replies: string[] };

export interface Trial {
  seeds: readonly number[];
  /** Whether the original that runs the program fails in the same way when it is given the same replies. */
  isOriginalsToo(failure: Failure, replies: readonly string[]): boolean;
}

export function dropAndStart(bytes: Uint8Array, path: string, trial: Trial): Outcome {
  const { kind, data: file } = importFile(bytes, path);
  if (kind !== 'listing' && kind !== 'internal') return { story: `it is taken for ${kind}` };
  const first: Attempt = { model: chooseMachine(importProgram(file).program, 'isis').machine, file };
  const stop = firstStop(first, trial);
  if (!stop) return { clicks: 1, story: `on ${first.model}` };

  const offer = firstOffer(first, stop);
  if (!offer) return { story: `${told(first, stop)}, and no offer` };
  const again = firstStop(offer, trial);
  const story = `${told(first, stop)}, then ${offer.model === first.model ? 'cured ' : ''}`;
  return again ? { story: story + told(offer, again) } : { clicks: 2, story: `${story}on ${offer.model}` };
}

function told({ model }: Attempt, { code, line, machine }: Stop): string {
  return `${errorMessage(code, machine.model.dialect.errors.messages)} in ${line} on ${model}`;
}

function firstOffer(attempt: Attempt, { machine, code, line }: Stop): Attempt | undefined {
  const failure = { code, line };
  const listing = machine.listing();
  const better = machineAfterError(listing, attempt.model, failure);
  if (better) return { ...attempt, model: better.machine, listing };
  const { cure } = explainError(machine.model, failure, listing, machine.inspect());
  if (!cure) return undefined;
  if ('command' in cure) return { ...attempt, listing, command: cure.command };
  return { ...attempt, listing: applyFix(listing.split('\n'), cure).join('\n') };
}

function firstStop(attempt: Attempt, { seeds, isOriginalsToo }: Trial): Stop | undefined {
  for (const seed of seeds) {
    const stop = play(attempt, seed);
    if (stop && !isOriginalsToo(stop, stop.replies)) return stop;
  }
  return undefined;
}

function play({ model, file, listing, command }: Attempt, seed: number): Stop | undefined {
  let failure: Failure | undefined;
  let hasStarted = false;
  const onEvent = (event: MachineEvent): void => {
    hasStarted ||= event.type === 'programStarted';
    // Keys that a program leaves unread are taken for commands, and their errors are not its own.
    if (event.type === 'error' && (!hasStarted || event.line !== undefined))
      failure ??= { code: event.code, line: event.line };
  };
  const drives = new MemoryDrives({ 1: [{ name: GAME_FILE, attributes: 0, data: file }] });
  const console = new TestConsole({ model }, { drives, onEvent });
  const { machine } = console;
  if (listing === undefined) console.typeRaw(`LOAD "${isIntelModel(model) ? ':F1:' : 'B:'}${GAME_FILE}"\r`);
  else failure = machine.setProgram(listing).at(0);
  if (command) console.typeRaw(`${command}\r`);

  const answer = newPlayer(seed);
  const replies: string[] = [];
  let screen = failure ? '' : typeLine(console, 'RUN');
  while (replies.length < MOST_REPLIES && !failure && machine.state === 'input') {
    replies.push(answer(screen));
    screen += typeLine(console, replies[replies.length - 1]);
  }
  return failure && { ...failure, machine, replies };
}

function typeLine(console: TestConsole, line: string): string {
  const { machine } = console;
  const start = process.cpuUsage();
  machine.type(toBytes(`${line}\r`));
  while (machine.run(SLICE_MS).reason === 'budget' && process.cpuUsage(start).user < MICROSECONDS_PER_REPLY);
  return console.settle(0);
}
