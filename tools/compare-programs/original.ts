import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BLOCK_SIZE } from '../../src/engine/files/diskette.ts';
import { bufferAddress, FILE_COUNT } from '../../src/engine/files/file-system.ts';

/** The part of the harness's emulated Intellec that is used here. */
interface Intellec {
  cpu: { mem: Uint8Array; r: Uint8Array; f: number; pc: number; sp: number };
  drives: { image: Uint8Array }[];
  console: string;
  keys: number[];
  boot(): string;
  type(keys: string, states?: number): { text: string; waiting: boolean };
}

/** About fifteen seconds of a 2 MHz 8080. */
const MOST_STATES = 3e7;

/** Gives a function that types keys at a freshly started original. It answers undefined if that hangs or crashes. */
export async function startOriginal(harnessFolder: string): Promise<(keys: string) => string | undefined> {
  const harness = (await import(pathToFileURL(resolve(harnessFolder, 'intellec.mjs')).href)) as {
    Intellec: new () => Intellec;
  };
  const [started, machine] = [new harness.Intellec(), new harness.Intellec()];
  started.boot();
  // The original's file buffers start out holding its own start-up code.
  for (let file = 1; file <= FILE_COUNT; file++) {
    started.cpu.mem.fill(0, bufferAddress(file), bufferAddress(file) + BLOCK_SIZE);
  }
  return (keys) => {
    const { mem, r, f, pc, sp } = started.cpu;
    machine.cpu.mem.set(mem);
    machine.cpu.r.set(r);
    Object.assign(machine.cpu, { f, pc, sp });
    for (const drive of [0, 1]) machine.drives[drive].image.set(started.drives[drive].image);
    Object.assign(machine, { console: '', keys: [] });
    try {
      const { text, waiting } = machine.type(keys, MOST_STATES);
      return waiting && !/USER PC|ISIS-II/.test(text) ? text : undefined;
    } catch {
      return undefined;
    }
  };
}
