/** From a caller's source to a program, and the machine that is to run it. */
import { ErrorCode, errorMessage } from '../engine/errors.ts';
import type { Model } from '../engine/execution/model.ts';
import { haveSameBasic, isIntelModel, type MachineModel } from '../engine/host.ts';
import type { Machine } from '../engine/machine.ts';
import { loadModel } from '../engine/machines/load.ts';
import { isEmptyImage } from '../engine/program/image.ts';
import { ownerMessage, ownerOf } from '../engine/program/other-dialects.ts';
import { FormatError } from '../storage/format-error.ts';
import { importProgram } from '../storage/listing/import.ts';
import { describeNote } from '../storage/listing/notes.ts';
import type { RunOptions } from './options.ts';

/** A listing, or a file's bytes: a listing in any usual encoding, or a tokenised or protected program. */
export type Source = string | Uint8Array;

function bytesOf(source: Source): Uint8Array {
  return typeof source === 'string' ? new TextEncoder().encode(source) : source;
}

/** The machine asked for, or else the one that the source calls for. */
export async function modelFor(source: Source | undefined, { model, onAdvice }: RunOptions): Promise<Model> {
  if (source === undefined) return loadModel(model === 'auto' ? undefined : model);
  const { program, machine: own } = importProgram(bytesOf(source));
  const wanted = model === 'auto' || model === undefined ? (own ?? 'isis') : model;
  if (model !== 'auto' && !onAdvice) return loadModel(wanted);

  const { chooseMachine } = await import('../engine/machines/choose.ts');
  const { machine, reason } = chooseMachine(program, wanted);
  if (model !== 'auto' && reason) onAdvice?.({ model: machine, reason });
  return loadModel(model === 'auto' ? machine : wanted);
}

/** Throws a FormatError unless the whole program is now in the machine. */
export function enterSource(machine: Machine, source: Source, { onNotice }: RunOptions): void {
  const { program, sourceLines, notes } = importProgram(bytesOf(source), machine.model.dialect);
  if (typeof program !== 'string') requireReadable(program, machine.model);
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

/** Microsoft's two versions store their numbers and their common keywords alike, so each loads the other's files. */
function requireReadable(image: Uint8Array, { name, dialect }: Model): void {
  const owner = ownerOf(image);
  if (!owner?.machine || isEmptyImage(image) || haveSameBasic(owner.machine, name)) return;
  const isKin = [owner.machine, name].every((model: MachineModel) => !isIntelModel(model));
  if (!isKin || (owner.isProtected && !dialect.files.protectsPrograms)) throw new FormatError(ownerMessage(owner));
}
