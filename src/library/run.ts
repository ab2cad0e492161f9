import type { Model } from '../engine/execution/model.ts';
import type { RunOptions, RunResult } from './options.ts';
import { Runner } from './runner.ts';
import { enterSource, modelFor, type Source } from './source.ts';

export type { Source } from './source.ts';

/**
 * Runs a program to its end. The console shows only what the program prints, with no sign-on and no `Ok`.
 * Rejects with a FormatError if the source is no program, and with a BasicError if an option cannot be met.
 */
export async function runProgram(source: Source, options: RunOptions): Promise<RunResult> {
  const runner = await runnerFor({ ...options, startAddress: undefined }, true, await modelFor(source, options));
  enterSource(runner.machine, source, options);
  runner.machine.start();
  return runner.run();
}

/** Runs the interactive console until it has no more keys. A program, if one is given, is there ready to RUN. */
export async function runConsole(options: RunOptions, source?: Source): Promise<RunResult> {
  const runner = await runnerFor(options, false, await modelFor(source, options));
  if (source !== undefined) enterSource(runner.machine, source, options);
  return runner.run();
}

async function runnerFor(options: RunOptions, isBatch: boolean, model: Model): Promise<Runner> {
  const runner = new Runner(options, isBatch, model);
  const { onAdvice } = options;
  if (!onAdvice) return runner;
  const { machineAfterError } = await import('../engine/machines/after-error.ts');
  runner.onError = (failure) => {
    const better = machineAfterError(runner.machine.listing(), model.name, failure);
    if (better) onAdvice({ model: better.machine, reason: better.reason });
  };
  return runner;
}
