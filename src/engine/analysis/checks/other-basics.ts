/** What people bring from other BASICs, and what to write here. */
export interface ForeignForm {
  /** Matched against a line's code in capitals, in which a string is a run of quotes. */
  pattern: RegExp;
  advice: string;
  /** The same thing in BASIC-80, where that is certain. */
  translate?(match: RegExpExecArray): string;
  /** BASIC-80 takes it for something else, mostly a variable, and gives no error. */
  silent?: boolean;
}

/** Words at the start of a statement that is no assignment. */
const statement = (words: string): RegExp =>
  new RegExp(`(?<=(?:^|:|THEN|ELSE)\\s*)(?:${words})(?![A-Z0-9$%!]|\\s*=)`, 'g');
const call = (words: string): RegExp => new RegExp(`\\b(?:${words})(?=\\s*\\()`, 'g');

const NEEDS_WIDTH_0 = 'Begin the program with WIDTH 0, or a line end may fall inside the sequence.';

export const FOREIGN_FORMS: readonly ForeignForm[] = [
  {
    pattern: statement('WHILE'),
    advice: 'Start the loop with IF NOT (condition) THEN the line after it, and end it with a GOTO back.',
  },
  { pattern: statement('WEND'), advice: 'End the loop with a GOTO back to its test.' },
  { pattern: statement('DO|LOOP|REPEAT|UNTIL'), advice: 'End the loop with IF condition THEN its first line.' },
  {
    pattern: statement('END ?IF|ELSEIF'),
    advice: 'An IF ends with its line. Jump over a longer block with IF condition THEN line.',
  },
  { pattern: statement('SELECT|CASE'), advice: 'Use ON number GOTO line, line, or a row of IFs.' },
  { pattern: statement('SUB|FUNCTION|PROC\\w*'), advice: 'Use GOSUB and RETURN, or DEF FN for one expression.' },
  {
    pattern: statement('CLS|HOME'),
    advice: `Clear the screen with PRINT CHR$(27);"[2J";CHR$(27);"[H"; ${NEEDS_WIDTH_0}`,
    translate: () => 'PRINT CHR$(27);"[2J";CHR$(27);"[H";',
  },
  {
    pattern: statement('LOCATE|HTAB|VTAB'),
    advice: `Use PRINT TAB(column), or PRINT CHR$(27);"[5;10H"; for row 5, column 10. ${NEEDS_WIDTH_0}`,
  },
  {
    pattern: statement('COLOU?R|INK|PAPER|INVERSE'),
    advice: `PRINT CHR$(27);"[7m"; reverses the text, and "[0m" ends that. ${NEEDS_WIDTH_0}`,
  },
  {
    pattern: statement('SCREEN|PSET|PRESET|PLOT|DRAW|CIRCLE|PAINT|HGR|HPLOT'),
    advice: 'There are no graphics. Draw with PRINT and TAB.',
  },
  { pattern: statement('BEEP'), advice: 'Ring the bell with PRINT CHR$(7);', translate: () => 'PRINT CHR$(7);' },
  { pattern: statement('SOUND|PLAY'), advice: 'The only sound is the bell: PRINT CHR$(7);' },
  { pattern: statement('SLEEP|PAUSE|DELAY'), advice: 'There is no clock. Wait for a key with K$=INPUT$(1).' },
  { pattern: statement('LPRINT'), advice: 'OPEN "O",#1,":LP:" once, then PRINT #1, and CLOSE #1 at the end.' },
  { pattern: statement('LLIST'), advice: 'List to the printer with SAVE ":LP:",A', translate: () => 'SAVE ":LP:",A' },
  { pattern: statement('WRITE'), advice: 'Use PRINT, and print the commas and quotes yourself.' },
  { pattern: statement('FILES|CATALOG'), advice: 'List the files with DIR.', translate: () => 'DIR' },
  { pattern: statement('SYSTEM|BYE|QUIT'), advice: 'END ends the program, and EXIT leaves BASIC.' },
  { pattern: statement('NAME'), advice: 'Write RENAME "OLD" TO "NEW".' },
  { pattern: statement('CHAIN|COMMON'), advice: 'RUN "FILE" starts another program. Pass values to it in a file.' },
  { pattern: statement('CALL|SYS'), advice: 'Call machine code with DEF USR=address, then X=USR(0).' },
  { pattern: statement('CONST'), advice: 'Use an ordinary variable.' },
  { pattern: statement('MAT'), advice: 'Work through the array with FOR loops.' },
  { pattern: /\bINKEY\$/g, advice: 'Here it is just an empty string. INPUT$(1) waits for one key.', silent: true },
  {
    pattern: /\bTIMER\b/g,
    advice: 'There is no clock, so here it is just 0. RANDOMIZE alone asks for a seed.',
    silent: true,
  },
  { pattern: /\b(?:TIME|DATE)\$/g, advice: 'There is no clock, so here it is just an empty string.', silent: true },
  { pattern: /\bPI\b/g, advice: 'Here it is just 0 until you write PI=4*ATN(1).', silent: true },
  {
    pattern: call('[UL]CASE\\$'),
    advice: 'Convert each character with ASC and CHR$: capitals are 32 lower.',
    silent: true,
  },
  { pattern: call('[LR]?TRIM\\$'), advice: 'Cut the blanks off with MID$ in a loop.', silent: true },
  {
    pattern: /&H([0-9A-F]+)/g,
    advice: 'Hexadecimal is written with a 0 before and an H after, as in 0FFH.',
    translate: ([, digits]) => `0${digits}H`,
  },
  {
    pattern: /&O?([0-7]+)\b/g,
    advice: 'Octal is written with a Q after, as in 17Q.',
    translate: ([, digits]) => `${digits}Q`,
  },
  { pattern: /(?<=INPUT\s*"+\s*),/g, advice: 'A prompt is followed by a semicolon.', translate: () => ';' },
  { pattern: /(?<=INPUT\s*);/g, advice: 'INPUT always ends the line, so leave this semicolon out.' },
  {
    pattern: /(?<=OPEN.*)\bFOR (?:INPUT|OUTPUT|APPEND|RANDOM)\b/g,
    advice: 'Write OPEN "I",#1,"FILE", with "O" for output or "R" for records.',
  },
  { pattern: /\*\*/g, advice: 'Powers are written with ^.', translate: () => '^' },
  { pattern: /==/g, advice: 'One equals sign compares.', translate: () => '=' },
  { pattern: /(?<=\s)!=/g, advice: '“Not equal” is written <>.', translate: () => '<>', silent: true },
  {
    pattern: /\b[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+/g,
    advice: 'A name has only letters and digits, and only its first two count.',
  },
];
