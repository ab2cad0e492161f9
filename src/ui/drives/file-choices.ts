/** The machines that the person has chosen for files. */
import { create } from 'zustand';
import type { DiskFile } from '../../engine/files/diskette.ts';
import { MACHINE_MODELS, type MachineModel } from '../../engine/host.ts';
import { crc32 } from '../../storage/crc32.ts';
import { notify } from '../notices/notices.ts';
import { useSession } from '../session/session.ts';
import { LocalRecord } from '../settings/local-record.ts';

/** It holds for the same bytes wherever they go, and for the same name on that drive when they are edited. */
interface FileChoice {
  drive: number;
  name: string;
  crc: number;
  model: MachineModel;
}

type File = Pick<DiskFile, 'name' | 'data'>;

const MOST_CHOICES = 500;

const record = new LocalRecord('basic80.file-machines', 1);
/** A link's session neither reads the visitor's choices nor adds to them. */
let passing: FileChoice[] = [];

/** Grows with each change, in this tab or another. */
export const useChoiceRevision = create(() => 0);

function isChoice(value: unknown): value is FileChoice {
  const { drive, name, crc, model } = Object(value) as Record<string, unknown>;
  const isModel = MACHINE_MODELS.some((each) => each === model);
  return isModel && typeof drive === 'number' && typeof name === 'string' && typeof crc === 'number';
}

function isPassing(): boolean {
  return useSession.getState().session?.kind === 'link';
}

function allChoices(): FileChoice[] {
  if (isPassing()) return passing;
  const { choices } = record.read();
  return Array.isArray(choices) ? choices.filter(isChoice) : [];
}

function noteChange(): void {
  useChoiceRevision.setState((revision) => revision + 1, true);
}

function store(choices: FileChoice[]): void {
  if (isPassing()) passing = choices;
  else if (!record.write({ choices }))
    notify({ text: 'The browser would not store the choice of machine for this file.' });
  noteChange();
}

export function choiceFor(drive: number, { name, data }: File): MachineModel | undefined {
  const choices = allChoices();
  if (choices.length === 0) return undefined;
  const crc = crc32(data);
  const byPlace = choices.find((choice) => choice.drive === drive && choice.name === name);
  return (byPlace ?? choices.findLast((choice) => choice.crc === crc))?.model;
}

/** Without a model, the choice is left to the page again. */
export function rememberChoice(drive: number, { name, data }: File, model: MachineModel | undefined): void {
  const crc = crc32(data);
  const others = allChoices().filter(
    (choice) => choice.crc !== crc && (choice.drive !== drive || choice.name !== name),
  );
  store((model ? [...others, { drive, name, crc, model }] : others).slice(-MOST_CHOICES));
}

/** For names under which other files have arrived. The choices still hold for the bytes that they were made for. */
export function detachChoices(drive: number, names: readonly string[]): void {
  const choices = allChoices();
  const isAffected = (choice: FileChoice): boolean => choice.drive === drive && names.includes(choice.name);
  if (choices.some(isAffected)) store(choices.map((choice) => (isAffected(choice) ? { ...choice, name: '' } : choice)));
}

export function watchOtherTabsChoices(): void {
  record.watch(noteChange);
}
