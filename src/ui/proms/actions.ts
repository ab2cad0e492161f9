import { toBytes } from '../../engine/bytes.ts';
import { BasicError } from '../../engine/errors.ts';
import { download } from '../controls/download.ts';
import { currentListing } from '../editor/run-program.ts';
import { notify } from '../notices/notices.ts';
import { changeProms, type NamedProm, type Sockets, useProms } from './proms.ts';

/** An address as BASIC reads it, with the 0 that must come before a letter. */
export function hexAddress(address: number): string {
  return `${address
    .toString(16)
    .toUpperCase()
    .replace(/^(?=[A-F])/, '0')}H`;
}

export function causeOf(error: unknown): string {
  return (error instanceof BasicError && error.detail) || (error as Error).message;
}

export async function promOfProgram(name: string, addressText: string): Promise<NamedProm> {
  const digits = /^0*([\dA-F]{1,4})H?$/.exec(addressText.trim())?.[1];
  if (!digits) throw new Error('Give the address in hexadecimal, from 0 to 0FFFFH.');
  const listing = await currentListing();
  if (!listing) throw new Error('There is no program in memory to make a PROM of.');
  return {
    name: name.trim() || 'PROG',
    address: parseInt(digits, 16),
    bytes: toBytes(`${listing.replaceAll('\n', '\r\n')}\r\n\x1a`),
  };
}

export async function promOfFile(file: File): Promise<NamedProm> {
  throw new Error(file.name);
}

export function downloadHex(prom: NamedProm): void {
  download(`${prom.name}.HEX`, prom.bytes);
}

function overlaps(a: NamedProm, b: NamedProm): boolean {
  return a.address < b.address + b.bytes.length && b.address < a.address + a.bytes.length;
}

function without(prom: NamedProm, { proms, startAddress }: Sockets): Sockets {
  const others = proms.filter((other) => !overlaps(other, prom));
  return { proms: others, startAddress: others.find(({ address }) => address === startAddress)?.address };
}

export async function plugIn(prom: NamedProm): Promise<void> {
  const occupant = useProms.getState().proms.find((other) => overlaps(other, prom));
  if (occupant) throw new Error(`${occupant.name} is in the way. Unplug it, or choose another address.`);
  await changeProms((sockets) => {
    const { proms, startAddress } = without(prom, sockets);
    return { proms: [...proms, prom].sort((a, b) => a.address - b.address), startAddress };
  });
}

export function unplug(prom: NamedProm): void {
  void changeProms((sockets) => without(prom, sockets));
  const run = (): void =>
    void plugIn(prom).catch((error: unknown) => notify({ tone: 'problem', text: causeOf(error) }));
  notify({ text: `${prom.name} is unplugged.`, action: { label: 'Undo', run } });
}

export function startOnRestart(startAddress: number | undefined): void {
  void changeProms((sockets) => ({ ...sockets, startAddress }));
}
