/** The devices that a path can name in place of a disk file. */
import { Break } from '../../console/keyboard.ts';
import type { RawTerminal } from '../../console/raw-terminal.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { atOnce, type Channel, type Mode } from '../../files/channel.ts';
import type { Host } from '../../host.ts';
import type { Task } from '../../task.ts';
import { readSystemLine } from './system-line.ts';

export interface DeviceContext {
  host: Host;
  terminal: RawTerminal;
}

interface Device {
  modes: Mode[];
  /** Whether several file numbers may have it open. */
  isShared?: boolean;
  open(context: DeviceContext): Channel;
}

const NOTHING = new Uint8Array();
const BLANK_TAPE = new Uint8Array(120);

const idle: Channel = { read: () => atOnce(NOTHING), write: () => undefined, close: () => atOnce(undefined) };

const keyboard: Device = { modes: ['I'], open: ({ terminal }) => ({ ...idle, read: () => readConsole(terminal) }) };
const screen: Device = {
  modes: ['O'],
  open: ({ terminal }) => ({ ...idle, write: (bytes) => bytes.forEach((byte) => terminal.put(byte)) }),
};
const emptyReader: Device = { modes: ['I'], open: () => idle };
const printer: Device = {
  modes: ['O'],
  open: ({ host }) => ({ ...idle, takesPartBuffers: true, write: (bytes) => host.printer?.(bytes.slice()) }),
};
const punch: Device = {
  modes: ['O'],
  open({ host }) {
    const write = (bytes: Uint8Array): void => host.punch?.(bytes.slice());
    write(BLANK_TAPE);
    return { ...idle, takesPartBuffers: true, write, close: () => atOnce(write(BLANK_TAPE)) };
  },
};
/** The teletype is the console, which ISIS-II itself holds open. */
const teletype = (mode: Mode): Device => ({ modes: [mode], open: () => fail(ErrorCode.FileAlreadyOpen) });

const DEVICES: Record<string, Device> = {
  BB: { modes: ['I', 'O', 'R'], isShared: true, open: () => idle },
  CI: { ...keyboard, isShared: true },
  CO: { ...screen, isShared: true },
  VI: keyboard,
  I1: keyboard,
  VO: screen,
  O1: screen,
  TI: teletype('I'),
  TO: teletype('O'),
  TR: emptyReader,
  HR: emptyReader,
  R1: emptyReader,
  R2: emptyReader,
  TP: punch,
  HP: punch,
  P1: punch,
  P2: punch,
  LP: printer,
  L1: printer,
};

export function isDeviceName(label: string): boolean {
  return Object.hasOwn(DEVICES, label);
}

export function openDevice(context: DeviceContext, name: string, mode: Mode, isInUse: boolean): Channel {
  const device = DEVICES[name];
  if (!device.modes.includes(mode)) fail(ErrorCode.BadFileMode);
  if (isInUse && !device.isShared) fail(ErrorCode.FileAlreadyOpen);
  return device.open(context);
}

function* readConsole(terminal: RawTerminal): Task<Uint8Array> {
  const line = yield* readSystemLine(terminal);
  if (!line) throw new Break();
  return line;
}
