import { ErrorCode, errorMessage } from '../engine/errors.ts';
import { loadModel } from '../engine/machines/load.ts';
import { FormatError } from '../storage/format-error.ts';
import { importProgram } from '../storage/listing/import.ts';
import { describeNote } from '../storage/listing/notes.ts';
import type { RunOptions, RunResult } from './options.ts';
import { Runner } from './runner.ts';

/** A listing, or a file's bytes: a listing in any usual encoding, or Intel's internal format. */
export type Source = string | Uint8Array;

/**
 * Runs a program to its end. The console shows only what the program prints, with no sign-on and no `Ok`.
 * Rejects with a FormatError if the source is no program, and with a BasicError if an option cannot be met.
 */
export async function runProgram(source: Source, options: RunOptions): Promise<RunResult> {
  const runner = new Runner({ ...options, startAddress: undefined }, true, await loadModel(options.model));
  enter(runner, source, options);
  runner.machine.start();
  return runner.run();
}

/** Runs the interactive console until it has no more keys. A program, if one is given, is there ready to RUN. */
export async function runConsole(options: RunOptions, source?: Source): Promise<RunResult> {
  const runner = new Runner(options, false, await loadModel(options.model));
  if (source !== undefined) enter(runner, source, options);
  return runner.run();
}

function enter({ machine }: Runner, source: Source, { onNotice }: RunOptions): void {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  const { program, sourceLines, notes } = importProgram(bytes);
  for (const note of notes) onNotice?.(describeNote(note));
  // The importer has left only lines that BASIC takes, so this is a program too big for memory. Half of one is not run.
  const [rejected] = machine.setProgram(program);
  if (!rejected) return;
  const message =
    rejected.code === ErrorCode.OutOfMemory
      ? 'Memory is full, so the program does not fit.'
      : `${errorMessage(rejected.code)}.`;
  throw new FormatError(describeNote({ line: sourceLines[rejected.index], message }));
}
