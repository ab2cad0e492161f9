/** A link's options, which stand in the clear so that a person can change them. */
import { BAUD_RATES } from '../../engine/console/baud.ts';
import type { Prom } from '../../engine/host.ts';
import { ADDRESS_SPACE } from '../../engine/memory/layout.ts';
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

const ON = { embed: true };
const READERS = new Map<string, OptionReader>([
  ['embed', oneOf({ '': ON, 1: ON, true: ON, 0: {}, false: {} })],
  ['machine', oneOf({ isis: { model: 'isis' }, rmx: { model: 'rmx' } })],
  ['speed', oneOf({ full: { paced: false }, 8080: { paced: true } })],
  ['baud', oneOf(Object.fromEntries(BAUD_RATES.map((baud) => [baud, { baud }])))],
  ['start', { expected: 'an address in hex', read: readStart }],
  ['prom', { expected: 'an address, a colon and bytes, all in hex', read: readProm }],
]);

function hexAddress(text: string): number | undefined {
  return /^0?[\da-f]{1,4}h?$/.test(text) ? parseInt(text, 16) : undefined;
}

function readStart(value: string): LinkOptions | undefined {
  const startAddress = hexAddress(value);
  return startAddress === undefined ? undefined : { startAddress };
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
export function writeOptions({ embed, model, paced, baud, startAddress }: LinkOptions): string[] {
  return [
    embed && 'embed',
    model === 'rmx' && 'machine=rmx',
    paced && 'speed=8080',
    baud && `baud=${baud}`,
    startAddress !== undefined && `start=${startAddress.toString(16).toUpperCase()}`,
  ].filter((field) => typeof field === 'string');
}
