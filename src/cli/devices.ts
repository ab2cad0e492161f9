/** Host files in place of the printer, the punch, the ports and :L1:. */
import { openSync, writeFileSync } from 'node:fs';
import { toBytes } from '../engine/bytes.ts';
import type { Host, UserDriver } from '../engine/host.ts';
import type { Ports } from '../engine/i8080/processor.ts';
import type { DeviceArguments } from './arguments.ts';
import { withDiskErrors } from './drives/disk-error.ts';
import { aboutFile, readAtMost } from './host-files.ts';
import { reportOnce } from './report.ts';

type Sink = (bytes: Uint8Array) => void;
const MOST_USER_INPUT_BYTES = 16 << 20;

export function openDevices(args: DeviceArguments): Pick<Host, 'printer' | 'punch' | 'ports' | 'userDriver'> {
  return {
    userDriver: userDriver(args),
    printer: sink(args.printer) ?? reportOnce('What goes to the printer is lost. Keep it with --printer FILE.'),
    punch: sink(args.punch) ?? reportOnce('What goes to the punch is lost. Keep it with --punch FILE.'),
    ports: ports(args),
  };
}

function sink(path: string | undefined): Sink | undefined {
  if (path === undefined) return undefined;
  const file = aboutFile(path, () => openSync(path, 'w'));
  return (bytes) => withDiskErrors(path, () => writeFileSync(file, bytes));
}

/** Each read of a port takes its next value, and the last one stays. */
function ports({ inputPorts, portLog }: DeviceArguments): Ports {
  const log = sink(portLog);
  return {
    input(port) {
      const values = inputPorts.get(port) ?? [0];
      return values.length > 1 ? values.splice(0, 1)[0] : values[0];
    },
    output: (port, value) => log?.(toBytes(`${port},${value}\n`)),
  };
}

/** Like a terminal, :L1: goes on where it was when it is opened again. */
function userDriver({ userInput, userOutput }: DeviceArguments): UserDriver {
  const unread =
    userInput === undefined ? [] : [aboutFile(userInput, () => readAtMost(userInput, MOST_USER_INPUT_BYTES))];
  return {
    open: () => undefined,
    read: () => unread.shift() ?? new Uint8Array(0),
    write: sink(userOutput) ?? reportOnce('What goes to :L1: is lost. Keep it with --l1-out FILE.'),
    close: () => undefined,
  };
}
