/** The one importer, for dropped files, links and the command. */
import { toBytes } from '../../engine/bytes.ts';
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { decipher } from '../../engine/program/cipher.ts';
import { isEmptyImage, readImage } from '../../engine/program/image.ts';
import { withContinuations } from '../../engine/program/list.ts';
import { type Owner, ownerMessage, ownerOf, type SavingMachine } from '../../engine/program/other-dialects.ts';
import type { Syntax } from '../../engine/program/syntax.ts';
import { FormatError } from '../format-error.ts';
import { decodeText } from './decode.ts';
import { type SourceLine, splitLines } from './lines.ts';
import { type ImportNote, inOrder } from './notes.ts';
import { isBinary, isListing } from './recognise.ts';
import { type Selection, selectLines } from './select.ts';

export const MOST_IMPORT_BYTES = 1 << 20;

export interface ImportedFile {
  kind: 'listing' | 'internal' | 'foreign' | 'data';
  /** What to put on a drive. Only a listing differs from the bytes given: it is as LOAD needs it. */
  data: Uint8Array;
  /** The machine that saved a tokenised or protected program. */
  machine?: SavingMachine;
  notes: ImportNote[];
}

export interface ImportedProgram {
  /** A listing or an internal image, as `Machine.setProgram` takes it. */
  program: string | Uint8Array;
  /** The machine that saved the image. An empty one could be any machine's. */
  machine?: SavingMachine;
  /** For each line of a listing, the line of the file that it came from. */
  sourceLines: number[];
  notes: ImportNote[];
}

/** Decides what a file is. The host's name for it settles doubtful cases. */
export function importFile(bytes: Uint8Array, hostName = ''): ImportedFile {
  const asData: ImportedFile = { kind: 'data', data: bytes, notes: [] };
  if (bytes.length > MOST_IMPORT_BYTES) return asData;
  const owner = ownerOf(bytes);
  if (owner?.machine) return { kind: 'internal', data: bytes, ...aboutImage(bytes, owner) };
  if (owner) return { kind: 'foreign', data: bytes, notes: [{ message: ownerMessage(owner) }] };
  const text = readText(bytes, true);
  if (
    !text ||
    !isListing(
      text.lines.map(({ text }) => text),
      hostName,
    )
  )
    return asData;
  const { kept, notes } = selectWithNotes(text);
  const saved = kept.map(({ text }) => `${withContinuations(INTEL_SYNTAX, text.replaceAll('\v', '\n'))}\r\n`);
  return { kind: 'listing', data: toBytes(saved.join('')), notes };
}

/**
 * Reads a file that is meant to be a program. Throws a FormatError if it cannot be one.
 * It keeps the lines that `syntax` takes, or without that the lines that any machine takes.
 */
export function importProgram(bytes: Uint8Array, syntax?: Syntax): ImportedProgram {
  if (bytes.length > MOST_IMPORT_BYTES) throw new FormatError('It is over 1 MB, far more than a program can be.');
  const owner = ownerOf(bytes);
  if (owner?.machine) return { program: bytes, sourceLines: [], ...aboutImage(bytes, owner) };
  if (owner) throw new FormatError(ownerMessage(owner));
  const text = readText(bytes);
  if (!text) throw new FormatError('It is neither a listing nor a program in the internal format: it is not text.');
  const { kept, notes } = selectWithNotes(text, syntax);
  if (kept.length === 0) {
    const fault = notes.find(({ line }) => line !== undefined)?.message ?? 'It is empty.';
    throw new FormatError(`It has no numbered line that BASIC-80 can take. ${fault}`);
  }
  return { program: kept.map(({ text }) => text).join('\n'), sourceLines: kept.map(({ line }) => line), notes };
}

interface Text {
  lines: SourceLine[];
  notes: ImportNote[];
}

function readText(bytes: Uint8Array, keepsEscape = false): Text | undefined {
  const decoded = decodeText(bytes);
  if (isBinary(decoded.text)) return undefined;
  const { lines, notes } = splitLines(decoded.text, keepsEscape);
  return { lines, notes: [...decoded.notes, ...notes] };
}

function selectWithNotes(text: Text, syntax?: Syntax): Selection {
  const { kept, notes } = selectLines(text.lines, syntax && [syntax]);
  return { kept, notes: inOrder([...text.notes, ...notes]) };
}

function aboutImage(file: Uint8Array, { machine, isProtected }: Owner): Pick<ImportedFile, 'machine' | 'notes'> {
  const { damage } = readImage(isProtected ? decipher(file) : file);
  const notes = damage ? [{ message: `The program is damaged. ${damage}`, isLoss: true }] : [];
  return isEmptyImage(file) ? { notes } : { machine, notes };
}
