import { toBytes } from '../bytes.ts';
import { END_MARK } from '../characters.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import type { Prom } from '../memory/proms.ts';
import { fromListing, withContinuations } from '../program/list.ts';
import { LAST_LINE_NUMBER } from '../program/tokenise.ts';
import { ModuleError, requireInMemory } from './load-module.ts';

/** The text that PRUN reads. */
const LONGEST_LINE = 254;
const PROM_TEXT = { continuation: '\n\r\0' };

/** A listing, as `Machine.listing` gives it, turned into the text that PRUN reads. Throws a ModuleError. */
export function makePromImage(listing: string, address: number): Prom {
  if (listing.length > ADDRESS_SPACE) throw new ModuleError('The program does not fit in the 64K.');
  const lines = fromListing(listing);
  lines.forEach((line, index) => {
    const fault = faultOf(line);
    if (fault) throw new ModuleError(`Line ${index + 1} of the text ${fault}.`);
  });
  const text = lines.filter((line) => line.trim()).map((line) => `${withContinuations(PROM_TEXT, line)}\r\n`);
  if (text.length === 0) throw new ModuleError('There is no program.');
  const prom = { address, bytes: toBytes(text.join('') + END_MARK) };
  requireInMemory(prom, 'At that address the program');
  return prom;
}

function faultOf(line: string): string | undefined {
  if (/[^\x07\t\n -~]/.test(line)) return 'has a character that PRUN cannot read';
  if (line.length > LONGEST_LINE) return `is longer than ${LONGEST_LINE} characters`;
  const isNumbered = Number(/^\s*\d+/.exec(line)?.[0]) <= LAST_LINE_NUMBER;
  return isNumbered || !line.trim() ? undefined : 'has no line number';
}
