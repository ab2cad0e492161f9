/** Finds the files that a program names, in the text of any of the BASICs. */
import type { DiskFile } from '../../engine/files/diskette.ts';
import { LONG_STEM } from '../../engine/files/names.ts';

/** Nothing in a string, a remark or DATA is a statement. A string's number stands in for it. */
const NOT_CODE =
  /"([^"]*)"?|(?:(?<=^\s*\d*\s*|:\s*|THEN\s*|ELSE\s*)REM|').*|(?<=^\s*\d*\s*|:\s*)DATA(?:"[^"]*"?|[^:])*/gis;
const NAMING = /(OPEN|CHAIN(?:\s*MERGE)?|RUN|LOAD|MERGE)(.*?)(?=:|ELSE|$)/gis;
const ASSIGNMENT = /([A-Z][A-Z\d.]*\$)\s*=\s*("\d+")(?=\s*(?::|ELSE|$))/gi;
const OPERAND = /"(\d+)"|[A-Z][A-Z\d.]*\$/gi;

export interface DriveFile {
  drive: number;
  file: DiskFile;
}

interface Mention {
  path: string;
  isProgram: boolean;
}

export interface Naming {
  /** Whether paths are CP/M's, as `B:STARTREK`, or ISIS-II's, as `:F1:STARTR.BAS`. */
  hasLongNames: boolean;
  /** A program's text, if it can be had. */
  listingOf(file: DiskFile): string | undefined;
}

/** Those of `offered` that a listing names in OPEN, CHAIN, RUN, LOAD or MERGE, and those that they in turn name. */
export function namedFiles<T extends DriveFile>(listing: string, offered: readonly T[], naming: Naming): T[] {
  const named = new Set<T>();
  const listings = [listing];
  for (const text of listings) {
    for (const mention of mentionsIn(text)) {
      const found = offered.find(naming.hasLongNames ? atCpmPath(mention) : atIsisPath(mention));
      if (!found || named.has(found)) continue;
      named.add(found);
      if (mention.isProgram) listings.push(naming.listingOf(found.file) ?? '');
    }
  }
  return offered.filter((entry) => named.has(entry));
}

/** A name is a string in the statement, or one that is given to a variable there. */
function mentionsIn(listing: string): Mention[] {
  const strings: string[] = [];
  const mask = (_: string, text?: string): string => (text === undefined ? '' : `"${strings.push(text) - 1}"`);
  const lines = listing.split(/\n(?!\r)/).map((line) => line.replace(NOT_CODE, mask));
  const assignments = lines.flatMap((line) => [...line.matchAll(ASSIGNMENT)]);
  const valuesOf = ([operand, number]: RegExpExecArray): string[] =>
    number === undefined
      ? assignments
          // With no blanks, the keyword before a variable runs into its name.
          .filter(
            ([, name]) => name.toUpperCase().replace(/^.*(?:LET|THEN|ELSE)(?=[A-Z])/, '') === operand.toUpperCase(),
          )
          .map(([, , string]) => strings[Number(string.slice(1, -1))])
      : [strings[Number(number)]];

  return lines.flatMap((line) =>
    [...line.matchAll(NAMING)].flatMap(([, keyword, rest]) => {
      const isProgram = keyword.toUpperCase() !== 'OPEN';
      const name = rest.replace(/\([^()]*\)/g, '').split(',')[isProgram ? 0 : 2] ?? '';
      const parts = [...name.matchAll(OPERAND)].map(valuesOf);
      const paths = parts.length === 1 ? parts[0] : [parts.map(([first = '']) => first).join('')];
      return paths.map((path) => ({ path, isProgram }));
    }),
  );
}

function atIsisPath({ path }: Mention): (entry: DriveFile) => boolean {
  const [, number = '0', name] = /^ *(?::F(\d):)?([A-Z\d.]*)/.exec(path.toUpperCase()) ?? [];
  return ({ drive, file }) => drive === Number(number) && (file.shortName ?? file.name) === name;
}

function atCpmPath({ path, isProgram }: Mention): (entry: DriveFile) => boolean {
  const [, letter = 'A', stem, written] = new RegExp(`^(?:(.):)?([^.]{0,${LONG_STEM}})(.*)`, 's').exec(path) ?? [];
  const extension = written === '' && isProgram ? 'BAS' : written.replace('.', '').slice(0, 3).trimEnd();
  const name = stem.trimEnd() + (extension && `.${extension}`);
  return ({ drive, file }) => drive === letter.toUpperCase().charCodeAt(0) - 'A'.charCodeAt(0) && file.name === name;
}
