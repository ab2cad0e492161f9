import { toBytes, toText } from '../../engine/bytes.ts';
import { INTEL_MEMORY } from '../../engine/dialects/intel/memory-map.ts';
import type { MachineSettings } from '../../engine/host.ts';
import { type Prom, promConflict } from '../../engine/memory/proms.ts';
import { notify } from '../notices/notices.ts';
import { LocalRecord } from '../settings/local-record.ts';
import { machine } from './client.ts';
import { createEarly } from '../controls/early-store.ts';

export interface NamedProm extends Prom {
  name: string;
}

export interface Sockets {
  proms: readonly NamedProm[];
  /** The PROM program that RMX/80 runs on restart. */
  startAddress: number | undefined;
}

const record = new LocalRecord('basic80.proms', 1);
let isStored = false;

/** The PROMs that are plugged into this tab's machine. */
export const useProms = createEarly<Sockets>(() => ({ proms: [], startAddress: undefined }));

function overlaps(a: NamedProm, b: NamedProm): boolean {
  return a.address < b.address + b.bytes.length && b.address < a.address + a.bytes.length;
}

export function occupantOf(prom: NamedProm, { proms }: Sockets): NamedProm | undefined {
  return proms.find((other) => overlaps(other, prom));
}

export function withoutProm(prom: NamedProm, { proms, startAddress }: Sockets): Sockets {
  const others = proms.filter((other) => !overlaps(other, prom));
  return { proms: others, startAddress: others.find(({ address }) => address === startAddress)?.address };
}

export function withProm(prom: NamedProm, sockets: Sockets): Sockets {
  const { proms, startAddress } = withoutProm(prom, sockets);
  return { proms: [...proms, prom].sort((a, b) => a.address - b.address), startAddress };
}

function decode(stored: unknown): NamedProm[] {
  try {
    const { name, address, base64 } = stored as { name: string; address: number; base64: string };
    const prom = { name: String(name), address, bytes: toBytes(atob(base64)) };
    return Number.isInteger(address) && !promConflict(INTEL_MEMORY, prom) ? [prom] : [];
  } catch {
    return [];
  }
}

export function storedProms(): Sockets {
  const stored = record.read();
  const proms = Array.isArray(stored.proms) ? stored.proms.flatMap(decode) : [];
  return { proms, startAddress: proms.find(({ address }) => address === stored.startAddress)?.address };
}

/** False if the browser refused. */
export function storeProms({ proms, startAddress }: Sockets): boolean {
  const encoded = proms.map(({ name, address, bytes }) => ({ name, address, base64: btoa(toText(bytes)) }));
  return record.write({ proms: encoded, startAddress });
}

/** Brings back the visitor's PROMs, and stores changes from now on. A link's session does neither. */
export function loadProms(): void {
  isStored = true;
  useProms.setState(storedProms());
}

/** Plugs in the PROMs that a link brings. */
export function borrowProms({ proms = [], startAddress }: Partial<MachineSettings>): void {
  const fitting = proms.filter((prom) => !promConflict(INTEL_MEMORY, prom));
  useProms.setState({ proms: fitting.map((prom) => ({ ...prom, name: 'LINK' })), startAddress });
}

/** Rejects with a BasicError, and changes nothing, if the machine has no room for the result. */
export async function changeProms(change: (sockets: Sockets) => Sockets): Promise<void> {
  const sockets = change(useProms.getState());
  await machine.configure(sockets);
  useProms.setState(sockets);
  if (!isStored) return;
  // Changing what is stored, rather than storing this tab's list, keeps what another tab has plugged in.
  if (!storeProms(change(storedProms()))) {
    notify({
      tone: 'problem',
      text: 'The browser did not store the PROMs, so this change lasts only until you leave.',
    });
  }
}
