/** A link's options, which stand in the clear so that a person can change them. */
import { toHex } from '../../engine/bytes.ts';
import { BAUD_RATES } from '../../engine/console/baud.ts';
import { MACHINE_MODELS } from '../../engine/host.ts';
import { ADDRESS_SPACE } from '../../engine/memory/layout.ts';
import type { Prom } from '../../engine/memory/proms.ts';
import { TERMINAL_CHOICES } from '../../engine/terminals/kinds.ts';
import { excerpt, type ImportNote } from '../listing/notes.ts';
import { type Field, fieldsOf } from './fields.ts';
import type { LinkOptions } from './link.ts';

export const MOST_PROMS = 64;

interface OptionReader {
  expected: string;
  read(value: string, earlier: LinkOptions): LinkOptions | undefined;
}

function oneOf(choices: Record<string, LinkOptions>): OptionReader {
  const table = new Map(Object.entries(choices));
  return { expected: [...table.keys()].filter(Boolean).join(' or '), read: (value) => table.get(value) };
}

function flag(on: LinkOptions): OptionReader {
  return oneOf({ '': on, 1: on, true: on, 0: {}, false: {} });
}

function wholeNumber(
  option: 'stringSpace' | 'width',
  expected: string,
  isValid: (number: number) => boolean,
): OptionReader {
  return {
    expected,
    read: (value) => (/^\d+$/.test(value) && isValid(Number(value)) ? { [option]: Number(value) } : undefined),
  };
}

function address(option: 'startAddress' | 'memoryTop'): OptionReader {
  function read(value: string): LinkOptions | undefined {
    const address = hexAddress(value);
    return address === undefined ? undefined : { [option]: address };
  }
  return { expected: 'an address in hex', read };
}

const READERS = new Map<string, OptionReader>([
  ['embed', flag({ embed: true })],
  ['fresh-random', flag({ freshRandom: true })],
  ['string-space', wholeNumber('stringSpace', 'a number up to 65535', (size) => size < ADDRESS_SPACE)],
  [
    'console-width',
    wholeNumber('width', '0 or a number from 15 to 255', (width) => width === 0 || (width >= 15 && width <= 255)),
  ],
  ['memory-top', address('memoryTop')],
  ['terminal', oneOf(Object.fromEntries(TERMINAL_CHOICES.map((terminal) => [terminal, { terminal }])))],
  ['machine', oneOf(Object.fromEntries([...MACHINE_MODELS, 'auto' as const].map((model) => [model, { model }])))],
  ['speed', oneOf({ full: { paced: false }, 8080: { paced: true } })],
  ['baud', oneOf(Object.fromEntries(BAUD_RATES.map((baud) => [baud, { baud }])))],
  ['start', address('startAddress')],
  ['prom', { expected: 'an address, a colon and bytes, all in hex', read: readProm }],
]);

function hexAddress(text: string): number | undefined {
  return /^0?[\da-f]{1,4}h?$/.test(text) ? parseInt(text, 16) : undefined;
}

function readProm(value: string, { proms = [] }: LinkOptions): LinkOptions | undefined {
  const [place, digits = ''] = value.split(/:|%3a/);
  const address = hexAddress(place);
  if (address === undefined || address + digits.length / 2 > ADDRESS_SPACE) return undefined;
  if (!/^[\da-f]+$/.test(digits) || digits.length % 2 !== 0 || proms.length === MOST_PROMS) return undefined;
  const prom: Prom = { address, bytes: Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16)) };
  return { proms: [...proms, prom] };
}

/** An option with a value that makes no sense is passed over, with a note. */
export function readOptions(fields: readonly Field[]): { options: LinkOptions; notes: ImportNote[] } {
  const options: LinkOptions = {};
  const faults = new Map<string, string>();
  for (const { name, value } of fields) {
    const reader = READERS.get(name);
    const option = reader?.read(value.toLowerCase(), options);
    if (option) Object.assign(options, option);
    else if (reader)
      faults.set(name, `The link's ${name} is ${excerpt(value)}, not ${reader.expected}, so it was ignored.`);
  }
  return { options, notes: [...faults.values()].map((message) => ({ message })) };
}

/** The options that can be had even from a damaged link. */
export function decodeLinkOptions(hash: string): LinkOptions {
  return readOptions(fieldsOf(hash)).options;
}

/** The fields for all that differs from the defaults. PROMs are not among them: they are compressed with the program. */
export function writeOptions(options: LinkOptions): string[] {
  const { embed, model, paced, baud, startAddress, freshRandom, stringSpace, memoryTop, width, terminal } = options;
  return [
    // A page that does not know a field takes it for part of the one before, so the newest come first.
    terminal && terminal !== 'auto' && `terminal=${terminal}`,
    freshRandom && 'fresh-random',
    stringSpace !== undefined && `string-space=${stringSpace}`,
    memoryTop !== undefined && `memory-top=${toHex(memoryTop)}`,
    width !== undefined && `console-width=${width}`,
    embed && 'embed',
    model && model !== 'isis' && `machine=${model}`,
    paced && 'speed=8080',
    baud && `baud=${baud}`,
    startAddress !== undefined && `start=${toHex(startAddress)}`,
  ].filter((field) => typeof field === 'string');
}
