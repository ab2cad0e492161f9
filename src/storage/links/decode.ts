import { INTEL_MEMORY } from '../../engine/dialects/intel/memory-map.ts';
import { BasicError } from '../../engine/errors.ts';
import { type Diskette, DRIVE_COUNT, withFile } from '../../engine/files/diskette.ts';
import { promConflict } from '../../engine/memory/proms.ts';
import { FormatError } from '../format-error.ts';
import { importProgram, MOST_IMPORT_BYTES } from '../listing/import.ts';
import type { ImportNote } from '../listing/notes.ts';
import { type Contents, readContents } from './contents.ts';
import { damagedLink, oversizedLink, unseal } from './envelope.ts';
import { type Field, fieldsOf, percentDecode } from './fields.ts';
import { type Link, LINK_VERSION, type LinkOptions, MOST_LINK_BYTES } from './link.ts';
import { readOptions } from './options.ts';

/** Percent-encoding, the longest form, takes three characters to a byte. */
const LONGEST_FRAGMENT = 3 * MOST_LINK_BYTES;

export interface OpenedLink {
  program: Link['program'];
  /** Ten scratch diskettes that hold the link's files. */
  drives: Diskette[];
  options: LinkOptions;
  notes: ImportNote[];
}

/** Reads an address's fragment. Throws a FormatError if it cannot be trusted to be whole. */
export function decodeLink(hash: string): OpenedLink {
  if (hash.length > LONGEST_FRAGMENT) throw oversizedLink();
  const fields = fieldsOf(hash);
  const { options, notes } = readOptions(fields);
  const contents = contentsOf(fields);
  const proms = [...contents.proms, ...(options.proms ?? [])];
  const conflict = proms.map((each) => promConflict(INTEL_MEMORY, each)).find(Boolean);
  if (conflict) throw new FormatError(`This link has a PROM that cannot be plugged in. ${conflict}`);
  return {
    program: contents.program,
    drives: drivesHolding(contents.files),
    options: proms.length > 0 ? { ...options, proms } : options,
    notes: [...notes, ...(contents.notes ?? [])],
  };
}

function contentsOf(fields: readonly Field[]): Contents & { notes?: ImportNote[] } {
  const field = fields.find(({ name }) => /^(v\d+|program)$/.test(name));
  if (field?.name === 'program') return { files: [], proms: [], ...handWritten(field.value) };
  if (field?.value && Number(field.name.slice(1)) > LINK_VERSION) {
    throw new FormatError('This link was made by a newer release. Reload the page to update it, and try again.');
  }
  const contents = field?.name === `v${LINK_VERSION}` && readContents(unseal(field.value));
  if (!contents) throw damagedLink();
  return contents;
}

function handWritten(value: string): Pick<OpenedLink, 'program' | 'notes'> {
  if (value === '') return { program: '', notes: [] };
  // A plus is a plus, unless a form encoder has plainly put one for each space.
  const isFormEncoded = /(^|%0A|%0D)\+*\d+\+/i.test(value) && !/ |%20/.test(value);
  const bytes = percentDecode(isFormEncoded ? value.replaceAll('+', ' ') : value);
  if (bytes.length > MOST_IMPORT_BYTES) throw oversizedLink();
  try {
    const { program, notes } = importProgram(bytes);
    return { program, notes };
  } catch (error) {
    throw error instanceof FormatError
      ? new FormatError(`This link's program cannot be read. ${error.message}`)
      : error;
  }
}

function drivesHolding(files: Link['files']): Diskette[] {
  const drives = Array.from({ length: DRIVE_COUNT }, (): Diskette => []);
  for (const { drive, file } of files) {
    try {
      drives[drive] = withFile(drives[drive], file);
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      throw new FormatError(`This link's file ${file.name} cannot be put on :F${drive}: (${error.message}).`);
    }
  }
  return drives;
}
