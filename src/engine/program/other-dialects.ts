/** Tells whose a tokenised or protected file is. Several BASICs start theirs with the same byte. */
import { isUtf16Text, toBytes, toText, wordAt } from '../bytes.ts';
import { decipher } from './cipher.ts';
import { HEADER_SIZE, isEmptyImage, isImage, isProtectedImage, readImage } from './image.ts';

/** RMX/80's files are the same as ISIS-II's. */
export type SavingMachine = 'isis' | 'mbasic5' | 'mbasic4';

export interface Owner {
  /** The BASIC, as a message names it. */
  name: string;
  /** Left out for a BASIC that no machine here runs. */
  machine?: SavingMachine;
  isProtected?: boolean;
}

const INTEL: Owner = { name: "Intel's BASIC-80", machine: 'isis' };
const MICROSOFT_5: Owner = { name: "Microsoft's BASIC-80 5.21", machine: 'mbasic5' };
const MICROSOFT_4: Owner = { name: "Microsoft's BASIC 4.51", machine: 'mbasic4' };

const LONGEST_STORED_LINE = 320;
/** What may follow a program: an end mark, or the rest of a sector. */
const LONGEST_TAIL = 512;
/** Where V1.1, V1.0 and X021 keep a program. Their tokens and numbers are the same. */
const INTEL_STARTS = [0x9942, 0x98a3, 0x989d];
/** So many lines that link up are a program, whatever follows them. */
const SURE_LINE_COUNT = 3;
/** Strings, remarks, constants and two-byte tokens, whose bytes tell nothing. */
const NOT_KEYWORDS = /"[^"]*"?|\x8f.*|[\x0f\xff].|[\x0b-\x0e\x1c].{2}|\x1d.{4}|\x1f.{8}/gs;
const APPLESOFT_START = 0x0801;
const MSX_START = 0x8001;
/** Under CP/M a program lies just above the interpreter, which version 5 made a quarter larger. GW-BASIC's lies lower. */
const CPM_STARTS = { lowest: 0x3000, ofVersion5: 0x5400, beyond: 0xc000 };
/** WHILE to RANDOMIZE, and INKEY$. */
const TOKENS_OF_5 = /[\xb4-\xbb\xdd]/;

/** The tokens for `=`, TO and THEN, or on the TRS-80 for PRINT. */
const TELLING_TOKENS = {
  'GW-BASIC': [0xe7, 0xcc, 0xcd],
  MBASIC: [0xf0, 0xce, 0xcf],
  'TRS-80 BASIC': [0xd5, 0xbd, 0xb2],
};
const SIGNATURES: [RegExp, string][] = [
  [/^(\0*\xa5)?\xd3\xd3\xd3[ -~]/, 'TRS-80 BASIC'],
  [/^\xfc[\0\x02][\0\x01]/, 'QuickBASIC'],
  [/^\x13\0\0\0[ -~]{10}|^ZXTape!/, 'Sinclair BASIC'],
];

/** Microsoft's has nearly the same tokens but other numbers. Only the address in the first link tells the two apart. */
function isIntelImage(bytes: Uint8Array): boolean {
  if (!isImage(bytes) || bytes.length < 3) return false;
  const link = wordAt(bytes, 1);
  if (link === 0) return bytes.subarray(3).every((byte) => byte === 0 || byte === 0x1a);
  // A file that is cut off in its first line has nothing at that place.
  const isFirstLineSize = (size: number): boolean => size > HEADER_SIZE && size <= LONGEST_STORED_LINE && !bytes[size];
  return INTEL_STARTS.some((start) => isFirstLineSize(link - start));
}

/** The BASIC that saved this file, if it is the tokenised or protected file of one that we know. */
export function ownerOf(bytes: Uint8Array): Owner | undefined {
  if (isIntelImage(bytes)) return INTEL;
  if (isUtf16Text(bytes)) return undefined;
  if (isImage(bytes)) return microsoftOwner(bytes);
  if (isProtectedImage(bytes) && isWholeProgram(decipher(bytes))) return { ...MICROSOFT_5, isProtected: true };
  const name = foreignBasic(bytes);
  return name === undefined ? undefined : { name };
}

/** What to tell someone who has brought the file to a machine that is not its own. */
export function ownerMessage({ name, machine, isProtected }: Owner): string {
  const advice = machine
    ? `. Choose the machine ${machine} to run it.`
    : ', which BASIC-80 cannot read. Save it as text in that BASIC first.';
  return `It looks like a ${isProtected ? 'protected' : 'tokenised'} program of ${name}${advice}`;
}

function foreignBasic(bytes: Uint8Array): string | undefined {
  const head = toText(bytes.subarray(0, LONGEST_TAIL));
  const signed = SIGNATURES.find(([signature]) => signature.test(head));
  if (signed) return signed[1];
  if (isProtectedImage(bytes) && looksEnciphered(bytes)) return 'GW-BASIC, saved protected';
  if (isBbcProgram(bytes)) return 'BBC BASIC';
  const afterWord = loadAddress(bytes, 2);
  if (afterWord !== undefined && afterWord === wordAt(bytes, 0)) return 'Commodore BASIC';
  return afterWord === APPLESOFT_START || loadAddress(bytes, 0) === APPLESOFT_START ? 'Applesoft BASIC' : undefined;
}

function isWholeProgram(image: Uint8Array): boolean {
  return isEmptyImage(image) || loadAddress(image, 1) !== undefined;
}

function microsoftOwner(bytes: Uint8Array): Owner | undefined {
  const address = loadAddress(bytes, 1);
  if (address === MSX_START) return { name: 'MSX BASIC' };
  if (address === undefined && !hasMicrosoftLines(bytes)) return undefined;
  const lines =
    address === undefined
      ? readImage(bytes).lines.map(({ tokens }) => tokens)
      : linkedLines(bytes.subarray(1), address);
  const text = lines.map((tokens) => toText(tokens).replace(NOT_KEYWORDS, '')).join('');
  const keywords = toBytes(text);
  const [best, second] = Object.entries(TELLING_TOKENS)
    .map(([dialect, tokens]) => ({ dialect, votes: keywords.filter((byte) => tokens.includes(byte)).length }))
    .sort((a, b) => b.votes - a.votes);
  const isAboveCpm = address !== undefined && address >= CPM_STARTS.lowest && address < CPM_STARTS.beyond;
  const name = best.votes > 2 * second.votes ? best.dialect : isAboveCpm ? 'MBASIC' : 'GW-BASIC';
  if (name !== 'MBASIC') return { name };
  return isAboveCpm && address < CPM_STARTS.ofVersion5 && !TOKENS_OF_5.test(text) ? MICROSOFT_4 : MICROSOFT_5;
}

/** For the files of tools that write no true links: lines in rising order that fill the file. */
function hasMicrosoftLines(bytes: Uint8Array): boolean {
  const { lines, damage } = readImage(bytes);
  const size = lines.reduce((sum, { tokens }) => sum + HEADER_SIZE + tokens.length + 1, 0);
  const isRising = lines.every(({ number }, i) => i === 0 || number > lines[i - 1].number);
  return !damage && isRising && size > bytes.length / 2;
}

/** Where a program lay in memory, if the bytes from `start` are lines that each link to the next. */
function loadAddress(bytes: Uint8Array, start: number): number | undefined {
  // A constant can hold a zero, so any zero near the start may be the end of the first line.
  for (let size = HEADER_SIZE + 2; size <= LONGEST_STORED_LINE; size++) {
    const address = wordAt(bytes, start) - size;
    if (bytes[start + size - 1] === 0 && linkedLines(bytes.subarray(start), address).length > 0) return address;
  }
  return undefined;
}

/** Each line's tokens, or none unless the links hold for a program at `address`. */
function linkedLines(text: Uint8Array, address: number): Uint8Array[] {
  const lines: Uint8Array[] = [];
  let at = 0;
  while (at + 2 <= text.length && wordAt(text, at) !== 0) {
    const next = wordAt(text, at) - address;
    if (next <= at + HEADER_SIZE || next > at + LONGEST_STORED_LINE || text[next - 1] !== 0) return [];
    lines.push(text.subarray(at + HEADER_SIZE, next - 1));
    at = next;
  }
  const isWhole = text.length - at <= LONGEST_TAIL || lines.length >= SURE_LINE_COUNT;
  return isWhole && text.subarray(HEADER_SIZE, at).some((byte) => byte >= 0x80) ? lines : [];
}

/** A random file can start with the same byte, but is full of zeros or spaces. */
function looksEnciphered(bytes: Uint8Array): boolean {
  return bytes.length > 8 && bytes.filter((byte) => byte === 0 || byte === 0x20).length <= bytes.length / 8;
}

/** Each line is a return, its number and its length. */
function isBbcProgram(bytes: Uint8Array): boolean {
  let at = 0;
  while (bytes[at] === 0x0d && bytes[at + 1] < 0x80 && bytes[at + 3] >= HEADER_SIZE) at += bytes[at + 3];
  return at > 0 && bytes[at] === 0x0d && bytes[at + 1] === 0xff;
}
