/** Which machine a program on a drive is for. */
import type { DiskFile } from '../../engine/files/diskette.ts';
import { haveSameBasic, type MachineModel } from '../../engine/host.ts';
import { isEmptyImage } from '../../engine/program/image.ts';
import { ownerOf } from '../../engine/program/other-dialects.ts';
import { crc32 } from '../../storage/crc32.ts';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import type { Advice } from '../machine/advice.ts';
import { advise, adviseAtLeisure } from '../machine/adviser.ts';
import { choiceFor } from './file-choices.ts';

export interface FileMachine extends Advice {
  /** A file in the internal format leaves no choice. */
  by: 'format' | 'person' | 'page';
}

const MOST_CACHED = 2000;
const cache = new Map<string, Advice>();

/** With `isWanted`, the question waits behind all others, and may go unanswered. */
export async function machineFor(
  drive: number,
  file: DiskFile,
  present: MachineModel,
  isWanted?: () => boolean,
): Promise<FileMachine> {
  const nearest = (machine: MachineModel): MachineModel => (haveSameBasic(machine, present) ? present : machine);
  const owner = ownerOf(file.data);
  if (owner?.machine) {
    const machine = isEmptyImage(file.data) ? present : nearest(owner.machine);
    return { by: 'format', machine, reason: 'It was saved there.' };
  }
  const chosen = choiceFor(drive, file);
  if (chosen) return { by: 'person', machine: chosen, reason: 'You chose that for it.' };
  const example = drive === EXAMPLES_DRIVE && (await import('../../storage/examples/diskette.ts')).basicOfExample(file);
  if (example) return { by: 'page', machine: nearest(example) };
  return { by: 'page', machine: present, ...(await adviceOn(file.data, present, isWanted)) };
}

async function adviceOn(
  data: Uint8Array,
  present: MachineModel,
  isWanted?: () => boolean,
): Promise<Advice | undefined> {
  const key = `${present} ${data.length} ${crc32(data)}`;
  const advice =
    cache.get(key) ??
    (await (isWanted ? adviseAtLeisure(isWanted, 'onFile', data, present) : advise('onFile', data, present)));
  if (cache.size >= MOST_CACHED) cache.clear();
  if (advice) cache.set(key, advice);
  return advice;
}
