/** What people bring from other BASICs, and what to write on a given machine. */
import type { Model } from '../../execution/model.ts';
import { reads } from './parser-faults.ts';

export interface ForeignForm {
  /** Matched against a line's code in capitals, in which a string is a run of quotes. */
  pattern: RegExp;
  /** What to call it, if not by the text matched. */
  subject?: string;
  advice: string;
  /** The same thing on this machine, where that is certain. The match's groups hold the line's own text. */
  translate?(match: readonly (string | undefined)[]): string | undefined;
  /** The machine takes it for something else, mostly a variable, and gives no error. */
  silent?: boolean;
}

export const START = String.raw`(?<=(?:^|:|THEN|ELSE)\s*)`;
const END = String.raw`(?=\s*(?::|ELSE|'|$))`;
/** An expression with no comma outside its brackets. */
export const ARGUMENT = String.raw`\s*((?:(?!ELSE)[^,:;'()]|\((?:[^():]|\([^():]*\))*\))+?)\s*`;

/** Words at the start of a statement that is no assignment. */
const statement = (words: string): RegExp => new RegExp(String.raw`${START}(?:${words})(?![A-Z$%!]|\d*\s*=)`, 'dg');
/** A whole statement, whose word is all that is marked unless it can be translated. */
const withArguments = (word: string, ...lists: string[]): RegExp =>
  new RegExp(String.raw`${START}${word}(?![A-Z\d$%!]*\s*=)(?:(?:${lists.join('|')})${END}|(?![A-Z$%!]))`, 'dg');
const call = (words: string): RegExp => new RegExp(String.raw`\b(?:${words})(?=\s*\()`, 'dg');

const escape = (sequence: string): string => `CHR$(27);"[${sequence}"`;
/** A string expression that clears the screen. */
export const CLEARING = 'CHR$(27)+"[2J"+CHR$(27)+"[H"';
const CLEAR_SCREEN = `PRINT ${escape('2J')};${escape('H')};`;

/** A value as it stands inside the string of an escape sequence. */
const digitsOf = (value: string): string => (/^\d+$/.test(value) ? value : `";MID$(STR$(CINT(${value})),2);"`);

/** PRINT items that put the cursor at a row and a column, each counted from 1. */
function cursorTo(row: string, column: string): string {
  return escape(`${digitsOf(row)};${digitsOf(column)}H`);
}

/** The TRS-80 counts its 16 rows of 64 columns as one run of places. */
function cursorAt(place: string): string {
  if (/^\d+$/.test(place)) return cursorTo(`${(Number(place) >> 6) + 1}`, `${(Number(place) & 63) + 1}`);
  const once = /^[A-Z]\w*[%!#]?$/i.test(place) ? place : `(${place})`;
  return cursorTo(`INT(${once}/64)+1`, `(INT(${once}) AND 63)+1`);
}

/** The statement that keeps a line end from falling inside an escape sequence, as nearly as a machine can. */
export function widestLine({ dialect }: Model): string {
  // Where 0 is no real width, it stands for none.
  return dialect.console.allowsWidth(0) && !dialect.console.allowsWidth(1) ? 'WIDTH 0' : 'WIDTH 255';
}

const known = new WeakMap<Model, readonly ForeignForm[]>();

/** The forms that this machine lacks. */
export function foreignFormsOf(model: Model): readonly ForeignForm[] {
  let forms = known.get(model);
  if (!forms) {
    const all = [structureForms, screenForms, systemForms, valueForms, spellingForms].flatMap((make) => make(model));
    known.set(model, (forms = all.filter((form) => form !== false)));
  }
  return forms;
}

type Forms = (ForeignForm | false)[];

const hasOn = (model: Model) => (word: string) => model.dialect.keywords.tokenOf(word) !== undefined;

function structureForms(model: Model): Forms {
  const has = hasOn(model);
  return [
    !has('WHILE') && {
      pattern: statement('WHILE'),
      advice: 'Start the loop with IF NOT (condition) THEN the line after it, and end it with a GOTO back.',
    },
    !has('WEND') && { pattern: statement('WEND'), advice: 'End the loop with a GOTO back to its test.' },
    {
      pattern: statement('DO|LOOP|REPEAT|UNTIL'),
      advice: has('WHILE')
        ? 'Put the loop between WHILE condition and WEND.'
        : 'End the loop with IF condition THEN its first line.',
    },
    {
      pattern: statement('END ?IF|ELSEIF'),
      advice: 'An IF ends with its line. Jump over a longer block with IF condition THEN line.',
    },
    { pattern: statement('SELECT|CASE'), advice: 'Use ON number GOTO line, line, or a row of IFs.' },
    { pattern: statement('SUB|FUNCTION|PROC\\w*'), advice: 'Use GOSUB and RETURN, or DEF FN for one expression.' },
    { pattern: statement('CONST'), advice: 'Use an ordinary variable.' },
    { pattern: statement('MAT'), advice: 'Work through the array with FOR loops.' },
    !has('OPTION') && { pattern: statement('OPTION(?= *BASE)'), advice: 'Every array starts at 0, so leave it out.' },
    !has('CHAIN') && {
      pattern: statement('CHAIN|COMMON'),
      advice: 'RUN "FILE" starts another program. Pass values to it in a file.',
    },
    !has('WRITE') && { pattern: statement('WRITE'), advice: 'Use PRINT, and print the commas and quotes yourself.' },
  ];
}

function screenForms(model: Model): Forms {
  const needsWidth = `Begin the program with ${widestLine(model)}, or a line end may fall inside the sequence.`;
  const placing = `Use PRINT TAB(column), or PRINT ${cursorTo('5', '10')}; for row 5, column 10. ${needsWidth}`;
  const looks = `PRINT ${escape('7m')}; reverses the text, and "[0m" ends that. ${needsWidth}`;
  const alone = (words: string): RegExp => withArguments(`(?:${words})`, '()');
  const printing = (items: string) => (match: readonly (string | undefined)[]) =>
    match[1] === undefined ? undefined : items;
  return [
    {
      pattern: alone('CLS|HOME'),
      advice: `Clear the screen with ${CLEAR_SCREEN} ${needsWidth}`,
      translate: printing(CLEAR_SCREEN),
    },
    {
      pattern: withArguments('LOCATE', String.raw`${ARGUMENT},${ARGUMENT}(?:,\s*[01])?`),
      subject: 'LOCATE',
      advice: placing,
      translate: ([, row, column]) => row && column && `PRINT CHR$(13);${cursorTo(row, column)};`,
    },
    {
      pattern: new RegExp(String.raw`${START}(?:PRINT|\?)\s*@(?:${ARGUMENT},(?!\s*USING))?`, 'dg'),
      subject: 'PRINT @',
      advice: placing,
      translate: ([, place]) => place && (/RND/i.test(place) ? undefined : `PRINT CHR$(13);${cursorAt(place)};`),
    },
    ...Object.entries({ HTAB: 'G', VTAB: 'd' }).map(([subject, final]): ForeignForm => ({
      pattern: withArguments(subject, ARGUMENT),
      subject,
      advice: placing,
      translate: ([, place]) => place && `PRINT ${escape(digitsOf(place) + final)};`,
    })),
    { pattern: alone('INVERSE'), advice: looks, translate: printing(`PRINT ${escape('7m')};`) },
    { pattern: alone('NORMAL'), advice: looks, translate: printing(`PRINT ${escape('0m')};`) },
    { pattern: statement('COLOU?R|INK|PAPER|FLASH'), advice: looks },
    {
      pattern: new RegExp(String.raw`${START}KEY(?:\s+(OFF|ON)${END}|(?=\s+\d|\s*\([^=]*$))`, 'dg'),
      subject: 'KEY',
      advice: 'There are no function keys. Leave it out.',
      // A lone semicolon prints nothing, and can stand wherever a statement must.
      translate: printing('PRINT;'),
    },
    {
      pattern: statement(
        'SCREEN|PSET|PRESET|PLOT|DRAW|CIRCLE|PAINT|HGR|HPLOT|HLIN|VLIN|GR|TEXT|(?:LINE|(?:RE)?SET)(?=\\s*\\([^=:]*(?::|$))',
      ),
      advice: 'There are no graphics. Draw with PRINT and TAB.',
    },
    { pattern: alone('BEEP'), advice: 'Ring the bell with PRINT CHR$(7);', translate: printing('PRINT CHR$(7);') },
    { pattern: statement('SOUND|PLAY'), advice: 'The only sound is the bell: PRINT CHR$(7);' },
  ];
}

/** Some BASICs wait for the key and some do not, so it is translated only if the `source` of keys is given. */
export function keyFetch(model: Model, source?: string): ForeignForm {
  return {
    pattern: new RegExp(String.raw`${START}GET\s*([A-Z][A-Z\d]*\$)${END}`, 'dg'),
    subject: 'GET for a key',
    advice: `${hasOn(model)('INKEY$') ? 'K$=INKEY$ looks for a key, and ' : ''}K$=INPUT$(1) waits for one.`,
    translate: ([, variable]) => source && `${variable}=${source}`,
  };
}

function systemForms(model: Model): Forms {
  const has = hasOn(model);
  const directory = has('FILES') ? 'FILES' : 'DIR';
  const leave = has('SYSTEM') ? 'SYSTEM' : 'EXIT';
  const others = (own: string, ...words: string[]): RegExp => statement(words.filter((word) => word !== own).join('|'));
  return [
    { pattern: statement('SLEEP|PAUSE|DELAY'), advice: 'There is no clock. Wait for a key with K$=INPUT$(1).' },
    keyFetch(model),
    !has('LPRINT') && {
      pattern: statement('LPRINT'),
      advice: 'OPEN "O",#1,":LP:" once, then PRINT #1, and CLOSE #1 at the end.',
    },
    !has('LLIST') && {
      pattern: statement('LLIST'),
      advice: 'List to the printer with SAVE ":LP:",A',
      translate: () => 'SAVE ":LP:",A',
    },
    {
      pattern: others(directory, 'FILES', 'DIR', 'CATALOG'),
      advice: `List the files with ${directory}.`,
      translate: () => directory,
    },
    {
      pattern: others(leave, 'SYSTEM', 'EXIT', 'BYE', 'QUIT'),
      advice: `END ends the program, and ${leave} leaves BASIC.`,
    },
    has('NAME')
      ? { pattern: statement('RENAME'), advice: 'Write NAME "OLD" AS "NEW".' }
      : { pattern: statement('NAME'), advice: 'Write RENAME "OLD" TO "NEW".' },
    !has('ATTRIB') && { pattern: statement('ATTRIB'), advice: 'A program cannot set the attributes of a file.' },
    !has('PRUN') && { pattern: statement('PRUN'), advice: 'RUN "FILE" starts a program from a drive.' },
    !has('DSKF') && { pattern: call('DSKF'), advice: 'Here it is just an array of zeros.', silent: true },
    has('CALL')
      ? {
          pattern: statement('SYS|CALL(?= *[-\\d&])'),
          subject: 'A call of a number',
          advice: 'Write A=address:CALL A.',
        }
      : { pattern: statement('CALL|SYS'), advice: 'Call machine code with DEF USR=address, then X=USR(0).' },
    { pattern: statement('DEF SEG'), advice: 'There is one memory of 64K, and no PC in it. Leave it out.' },
    {
      pattern: new RegExp(
        String.raw`OPEN${ARGUMENT}FOR (INPUT|OUTPUT|APPEND|RANDOM)\b(?: AS\s*#?\s*(\w+)${END})?`,
        'dg',
      ),
      subject: 'This form of OPEN',
      translate: ([, file, [mode] = '', number]) =>
        number && /[IO]/i.test(mode) ? `OPEN "${mode.toUpperCase()}",#${number},${file}` : undefined,
      advice: 'Write OPEN "I",#1,"FILE", with "O" for output or "R" for records.',
    },
  ];
}

function valueForms(model: Model): Forms {
  const has = hasOn(model);
  const seeding = has('RANDOMIZE') ? 'RANDOMIZE alone asks for a seed.' : 'X=RND(-N) starts the numbers from seed N.';
  return [
    !has('INKEY$') && {
      pattern: /\bINKEY\$/dg,
      advice: 'Here it is just an empty string. INPUT$(1) waits for one key.',
      silent: true,
    },
    { pattern: /\bTIMER\b/dg, advice: `There is no clock, so here it is just 0. ${seeding}`, silent: true },
    { pattern: /\b(?:TIME|DATE)\$/dg, advice: 'There is no clock, so here it is just an empty string.', silent: true },
    { pattern: /\bPI\b/dg, advice: 'Here it is just 0 until you write PI=4*ATN(1).', silent: true },
    {
      pattern: call('[UL]CASE\\$'),
      advice: 'Convert each character with ASC and CHR$: capitals are 32 lower.',
      silent: true,
    },
    { pattern: call('[LR]?TRIM\\$'), advice: 'Cut the blanks off with MID$ in a loop.', silent: true },
    { pattern: statement(has('RANDOMIZE') ? 'RANDOM' : 'RANDOM(?:IZE)?'), advice: seeding },
    !reads(model, 'A=RND') && {
      pattern: /RND(?!\s*\()/dg,
      subject: 'RND without an argument',
      advice: 'Write RND(1).',
      translate: () => 'RND(1)',
    },
  ];
}

function spellingForms(model: Model): Forms {
  const { spellHex, spellOctal } = model.dialect;
  const hex = `Hexadecimal is written as in ${spellHex('FF')}.`;
  const octal = `Octal is written as in ${spellOctal('17')}.`;
  const hasAmpersands = spellHex('F').startsWith('&');
  return [
    {
      pattern: hasAmpersands ? /(?<![\w.&])0?(\d[\dA-F]*|(?<=0)[A-F][\dA-F]*)H\b/dg : /&H([0-9A-F]+)/dg,
      advice: hex,
      translate: ([, digits = '']) => spellHex(digits.toUpperCase()),
    },
    {
      pattern: hasAmpersands ? /(?<![\w.&])([0-7]+)Q\b/dg : /&O?([0-7]+)\b/dg,
      advice: octal,
      translate: ([, digits = '']) => spellOctal(digits),
    },
    !reads(model, 'INPUT "A",B') && {
      pattern: /(?<=INPUT\s*"+\s*),/dg,
      subject: 'This form of INPUT',
      advice: 'A prompt is followed by a semicolon.',
      translate: () => ';',
    },
    !reads(model, 'INPUT;B') && {
      pattern: /(?<=INPUT\s*);/dg,
      subject: 'This form of INPUT',
      advice: 'INPUT always ends the line, so leave this semicolon out.',
    },
    { pattern: /\*\*/dg, advice: 'Powers are written with ^.', translate: () => '^' },
    // The TRS-80 shows this code as an arrow. One that is closed is a subscript's bracket.
    {
      pattern: /(?<=[\w)%!#.]\s*)\[(?![^:]*\])/dg,
      subject: '[ for a power',
      advice: 'Powers are written with ^.',
      translate: () => '^',
    },
    { pattern: /==/dg, advice: 'One equals sign compares.', translate: () => '=' },
    { pattern: /(?<=\s)!=/dg, advice: '“Not equal” is written <>.', translate: () => '<>', silent: true },
    {
      pattern: /\b[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+/dg,
      advice: reads(model, 'A.B=1')
        ? 'A name has only letters, digits and points.'
        : 'A name has only letters and digits, and only its first two count.',
    },
  ];
}
