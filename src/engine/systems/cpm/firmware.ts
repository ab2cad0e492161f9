/** Page zero, and the console and printer calls of the BDOS and the BIOS. */
import { toBytes, wordBytes } from '../../bytes.ts';
import { Char } from '../../characters.ts';
import { Break, Control } from '../../console/keyboard.ts';
import { A, B, C, DE, HL } from '../../i8080/registers.ts';
import { Exit } from '../../runtime/endings.ts';
import { poke } from '../../runtime/poke.ts';
import { hexAddress, stopRoutine } from '../../runtime/routine.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Firmware } from '../../runtime/system.ts';
import type { Task } from '../../task.ts';

const BDOS = 0xfe06;
const BIOS = 0xff00;
const BIOS_ENTRY_COUNT = 17;
/** Where the BIOS's jumps lead, one byte for each. */
const BIOS_BODIES = 0xff80;
const JUMP = 0xc3;
const IO_BYTE = 3;
const VERSION = 0x22;
const READY = 0xff;

/** A call's work, given its argument. It may give a result. */
type Service = (rt: Runtime, argument: number) => Task<number> | number | void;

const status: Service = ({ terminal }) => (terminal.keyWaiting ? READY : 0);
const show: Service = ({ terminal }, byte) => terminal.put(byte & 0xff);
const print: Service = ({ printer }, byte) => printer?.send(byte & 0xff);

/** Starting CP/M again leaves BASIC, as SYSTEM does. */
function* restart({ files }: Runtime): Task<never> {
  yield* files.closeAll();
  throw new Exit();
}

/** By place in the table of jumps: BOOT, WBOOT, CONST, CONIN, CONOUT, LIST and LISTST. */
const BIOS_SERVICES: Record<number, Service> = {
  0: restart,
  1: restart,
  2: status,
  3: takeKey,
  4: show,
  5: print,
  15: () => READY,
};

const BDOS_SERVICES: Record<number, Service> = {
  0: restart,
  1: takeEchoedKey,
  2: show,
  5: print,
  6: (rt, argument) =>
    (argument & 0xff) !== 0xff
      ? show(rt, argument)
      : rt.terminal.keyWaiting || rt.keyboard.isScripted
        ? takeKey(rt)
        : 0,
  7: ({ memory }) => memory.bytes[IO_BYTE],
  8: ({ memory }, byte) => void (memory.bytes[IO_BYTE] = byte),
  9: showUpToDollar,
  10: readBuffer,
  11: status,
  12: () => VERSION,
};

export const CPM_FIRMWARE: Firmware = {
  install(bytes) {
    const jump = (from: number, to: number): void => bytes.set([JUMP, ...wordBytes(to)], from);
    jump(0, BIOS + 3);
    jump(5, BDOS);
    for (let entry = 0; entry < BIOS_ENTRY_COUNT; entry++) jump(BIOS + 3 * entry, BIOS_BODIES + entry);
  },
  holds: (_, address) => address === BDOS || (address >= BIOS_BODIES && address < BIOS_BODIES + BIOS_ENTRY_COUNT),
  *serve(rt, cpu) {
    const isBdos = cpu.pc === BDOS;
    const number = isBdos ? cpu.bytes[C] : cpu.pc - BIOS_BODIES;
    const service = (isBdos ? BDOS_SERVICES : BIOS_SERVICES)[number] ?? refuse(isBdos, number);
    const work = service(rt, isBdos ? cpu.pair(DE) : cpu.bytes[C]);
    const result = typeof work === 'object' ? yield* work : work;
    if (isBdos) {
      cpu.setPair(HL, result ?? 0);
      cpu.bytes[B] = 0;
    }
    if (isBdos || result !== undefined) cpu.bytes[A] = result ?? 0;
  },
};

function refuse(isBdos: boolean, number: number): never {
  const call = isBdos ? `BDOS function ${number}` : `the BIOS at ${hexAddress(BIOS + 3 * number)}`;
  return stopRoutine(`called ${call}. Only the console and printer calls are answered here`);
}

function* takeKey({ terminal }: Runtime): Task<number> {
  const key = yield* terminal.key();
  if (key === Control.C) throw new Break();
  return key;
}

function* takeEchoedKey(rt: Runtime): Task<number> {
  const key = yield* takeKey(rt);
  rt.terminal.put(key);
  return key;
}

function showUpToDollar({ memory: { bytes }, terminal }: Runtime, address: number): void {
  const end = bytes.indexOf('$'.charCodeAt(0), address);
  if (end < 0) stopRoutine('asked the BDOS to print a string that no $ ends');
  for (const byte of bytes.subarray(address, end)) terminal.put(byte);
}

/** The buffer's first byte is its size. It gets the count of characters, and then those. */
function* readBuffer(rt: Runtime, buffer: number): Task<number> {
  const { terminal } = rt;
  const line: number[] = [];
  while (line.length < rt.memory.bytes[buffer]) {
    const key = (yield* takeKey(rt)) & 0x7f;
    if (key === Char.return || key === Char.lineFeed) break;
    if (key !== Char.backspace && key !== Char.rubout) {
      line.push(key);
      terminal.put(key);
    } else if (line.pop() !== undefined) {
      for (const byte of toBytes('\b \b')) terminal.put(byte);
    }
  }
  terminal.put(Char.return);
  [line.length, ...line].forEach((byte, i) => poke(rt, (buffer + 1 + i) & 0xffff, byte));
  return 0;
}
