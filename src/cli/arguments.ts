/** The command line, checked and turned into values. */
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { BAUD_RATES } from '../engine/console/baud.ts';
import { INTEL_MEMORY } from '../engine/dialects/intel/memory-map.ts';
import { MEMORY_4, MEMORY_5 } from '../engine/dialects/microsoft/memory-maps.ts';
import { DRIVE_COUNT } from '../engine/files/diskette.ts';
import { MACHINE_MODELS } from '../engine/host.ts';
import { ADDRESS_SPACE } from '../engine/memory/layout.ts';
import { TERMINAL_CHOICES, type TerminalChoice } from '../engine/terminals/kinds.ts';
import type { RunOptions } from '../library/options.ts';
import { CommandError } from './report.ts';

const MOST_STRING_SPACE = 0x7fff;
const LAST_BYTE = 0xff;
export const MACHINE_CHOICES = [...MACHINE_MODELS, 'auto'] as const;
/** Unless a machine is named, an address must suit them all. */
const MEMORY_TOPS: Partial<Record<string, number>> = { mbasic5: MEMORY_5.top, mbasic4: MEMORY_4.top };

const OPTIONS = {
  interactive: { type: 'boolean', short: 'i' },
  raw: { type: 'boolean' },
  '1979-manners': { type: 'boolean' },
  terminal: { type: 'string', default: 'auto' },
  'no-echo': { type: 'boolean' },
  speed: { type: 'string', default: 'full' },
  baud: { type: 'string', default: '0' },
  drive: { type: 'string', multiple: true },
  printer: { type: 'string' },
  punch: { type: 'string' },
  'l1-in': { type: 'string' },
  'l1-out': { type: 'string' },
  'input-port': { type: 'string', multiple: true },
  'port-log': { type: 'string' },
  machine: { type: 'string' },
  'string-space': { type: 'string' },
  'memory-top': { type: 'string' },
  load: { type: 'string', multiple: true },
  prom: { type: 'string', multiple: true },
  start: { type: 'string' },
} as const;

/** Host files and values that stand in for the machine's devices. */
export interface DeviceArguments {
  printer?: string;
  punch?: string;
  userInput?: string;
  userOutput?: string;
  portLog?: string;
  inputPorts: Map<number, number[]>;
}

export interface RunArguments {
  file?: string;
  isInteractive: boolean;
  isRaw: boolean;
  hasOldManners: boolean;
  terminal: TerminalChoice;
  machine: Pick<RunOptions, 'model' | 'paced' | 'baud' | 'echo' | 'stringSpace' | 'memoryTop' | 'startAddress'>;
  mounts: Map<number, string>;
  devices: DeviceArguments;
  routineFiles: string[];
  promFiles: string[];
}

export function parseRunArguments(args: string[]): RunArguments {
  const { values, positionals } = parseStrictly({ args, options: OPTIONS, allowPositionals: true });
  const [file, extra] = positionals;
  if (extra !== undefined) throw new CommandError(`Only one program can be run, but "${extra}" follows "${file}".`);
  const model = values.machine === undefined ? undefined : oneOf('--machine', values.machine, MACHINE_CHOICES);
  const forRmx = (['start', 'l1-in', 'l1-out'] as const).find((name) => values[name] !== undefined);
  if (forRmx && model !== 'rmx') throw new CommandError(`--${forRmx} needs --machine rmx.`);
  if (values.start !== undefined && file !== undefined) throw new CommandError('Give --start or a FILE, not both.');
  const optionalNumber = (name: 'string-space' | 'memory-top' | 'start', most: number): number | undefined =>
    values[name] === undefined ? undefined : parseNumber(`--${name}`, values[name], most);

  return {
    file,
    isInteractive: values.interactive === true || file === undefined,
    isRaw: values.raw === true,
    hasOldManners: values['1979-manners'] === true,
    terminal: oneOf('--terminal', values.terminal, TERMINAL_CHOICES),
    machine: {
      model,
      paced: oneOf('--speed', values.speed, ['full', '8080']) === '8080',
      baud: oneOf('--baud', values.baud, BAUD_RATES),
      echo: !values['no-echo'],
      stringSpace: optionalNumber('string-space', MOST_STRING_SPACE),
      memoryTop: optionalNumber('memory-top', MEMORY_TOPS[model ?? ''] ?? INTEL_MEMORY.top),
      startAddress: optionalNumber('start', ADDRESS_SPACE - 1),
    },
    mounts: numbered('--drive', 'N=PATH', values.drive?.map(withDriveNumber), DRIVE_COUNT - 1, (path) => path),
    devices: {
      printer: values.printer,
      punch: values.punch,
      userInput: values['l1-in'],
      userOutput: values['l1-out'],
      portLog: values['port-log'],
      inputPorts: numbered('--input-port', 'PORT=VALUE', values['input-port'], LAST_BYTE, (list) =>
        list.split(',').map((value) => parseNumber('--input-port', value, LAST_BYTE)),
      ),
    },
    routineFiles: values.load ?? [],
    promFiles: values.prom ?? [],
  };
}

/** CP/M's A to J are the drives 0 to 9. */
function withDriveNumber(pair: string): string {
  return pair.replace(/^([A-J]):?=/i, (_, letter: string) => `${parseInt(letter, 36) - 10}=`);
}

export function parseStrictly<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new CommandError(`${error.message.split(/\.\s/)[0]}. See basic80 --help.`);
  }
}

/** Decimal, or hex in Intel's way or C's. */
export function parseNumber(what: string, text: string, most: number): number {
  const [, intel, c] = /^(?:([\da-f]+)h|0x([\da-f]+))$/i.exec(text) ?? [];
  const value = /^\d+$/.test(text) ? Number(text) : parseInt(intel ?? c, 16);
  if (value <= most) return value;
  throw new CommandError(
    `${what} takes a number from 0 to ${most}, in decimal or in hex with an H after it, not "${text}".`,
  );
}

export function oneOf<T extends string | number>(flag: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((each) => String(each) === text.toLowerCase());
  if (choice === undefined) throw new CommandError(`${flag} takes ${choices.join(' or ')}, not "${text}".`);
  return choice;
}

/** The values of a flag that is given as NUMBER=TEXT, once for each number. */
function numbered<T>(
  flag: string,
  form: string,
  given: string[] = [],
  most: number,
  parse: (text: string) => T,
): Map<number, T> {
  const result = new Map<number, T>();
  for (const pair of given) {
    const [, key, text] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (key === undefined) throw new CommandError(`${flag} takes ${form}, not "${pair}".`);
    const number = parseNumber(flag, key, most);
    if (result.has(number)) throw new CommandError(`${flag} ${number} is given twice.`);
    result.set(number, parse(text));
  }
  return result;
}
