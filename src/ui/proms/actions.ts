import { shortened } from '../../engine/files/names.ts';
import { makePromImage } from '../../engine/prom/baprom.ts';
import { writeHex } from '../../engine/prom/intel-hex.ts';
import { LARGEST_MODULE_FILE } from '../../engine/prom/load-module.ts';
import { readModule } from '../../engine/prom/read-module.ts';
import { download } from '../controls/download.ts';
import { attempt } from '../notices/attempt.ts';
import { editedListing } from '../program/sync.ts';
import { notify } from '../notices/notices.ts';
import { changeProms, type NamedProm, occupantOf, useProms, withoutProm, withProm } from '../machine/proms.ts';
import { currentSyntax } from '../machine/model.ts';

const UNPROGRAMMED = 0xff;

/** An address as the machine's BASIC reads it. Intel's needs a 0 only before a letter. */
export function hexAddress(address: number): string {
  return currentSyntax()
    .spellHex(address.toString(16).toUpperCase())
    .replace(/^0(?=\d)/, '');
}

export function promOfProgram(name: string, addressText: string): NamedProm {
  const digits = /^0*([\dA-F]{1,4})H?$/.exec(addressText.trim())?.[1];
  if (!digits) throw new Error('Give the address in hexadecimal, from 0 to 0FFFFH.');
  return { name: name.trim() || 'PROG', ...makePromImage(editedListing(), parseInt(digits, 16)) };
}

/** One PROM that spans all that an Intel HEX or object file holds. */
export async function promOfFile(file: File): Promise<NamedProm> {
  if (file.size > LARGEST_MODULE_FILE) throw new Error(`${file.name} is too large to be a PROM.`);
  const { segments } = readModule(new Uint8Array(await file.arrayBuffer()));
  if (segments.length === 0) throw new Error(`${file.name} holds no bytes.`);
  const address = segments.reduce((least, segment) => Math.min(least, segment.address), Infinity);
  const end = segments.reduce((most, segment) => Math.max(most, segment.address + segment.bytes.length), 0);
  const bytes = new Uint8Array(end - address).fill(UNPROGRAMMED);
  for (const segment of segments) bytes.set(segment.bytes, segment.address - address);
  return { name: shortened(file.name, () => false).split('.')[0], address, bytes };
}

export function downloadHex(prom: NamedProm): void {
  download(`${prom.name}.HEX`, writeHex([prom]));
}

export async function plugIn(prom: NamedProm): Promise<void> {
  const occupant = occupantOf(prom, useProms.getState());
  if (occupant) throw new Error(`${occupant.name} is in the way. Unplug it, or choose another address.`);
  await changeProms((sockets) => withProm(prom, sockets));
}

export function unplug(prom: NamedProm): void {
  void changeProms((sockets) => withoutProm(prom, sockets));
  const run = (): void => void attempt(() => plugIn(prom));
  notify({ text: `${prom.name} is unplugged.`, action: { label: 'Undo', run } });
}

export function startOnRestart(startAddress: number | undefined): void {
  void changeProms((sockets) => ({ ...sockets, startAddress }));
}
