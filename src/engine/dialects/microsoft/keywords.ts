import { amended, COMMON_KEYWORDS, Keywords, type Spelling } from '../../program/keywords.ts';
import type { Keyword } from '../../program/keywords/keyword.ts';

/** What 5.21 and 4.51 have in common. */
const MICROSOFT_KEYWORDS: Record<Spelling, Keyword> = {
  ...amended(COMMON_KEYWORDS, {
    CINT: { token: 0xff9c },
    CSNG: { token: 0xff9d },
    CDBL: { token: 0xff9e },
    FIX: { token: 0xff9f },
    CVI: { token: 0xffab },
    CVS: { token: 0xffac },
    CVD: { token: 0xffad },
    EOF: { token: 0xffaf },
    LOC: { token: 0xffb0 },
    LOF: { token: 0xffb1, help: 'Gives the 128-byte sectors in the 16K extent that file n has reached.' },
    MKI$: { token: 0xffb2 },
    MKS$: { token: 0xffb3 },
    MKD$: { token: 0xffb4 },
    '^': { help: 'Raises to a power, in single precision.' },
    DIM: { help: 'Makes arrays, each of which must not exist yet.' },
    KILL: { help: 'Deletes a file, or all that match a name with ? or * in it.' },
    LOAD: {
      syntax: 'LOAD file[,R]',
      help: 'Replaces the program with one from a file, and with ,R runs it with the data files left open.',
    },
    ON: { help: 'Picks the nth line of the list, or goes on to the next statement if there is none.' },
    OPEN: { help: 'Opens a file as number 1 to 3, for input, output or random records.' },
    PRINT: {
      help: 'Prints values, close together after a semicolon or in zones of 14 columns after a comma, and may be typed as a question mark.',
    },
    RUN: { syntax: 'RUN [line | file[,R]]' },
    TO: { syntax: 'FOR name=first TO last', help: 'Comes before the limit of a FOR loop.' },
    USR: {
      syntax: 'USR[n](argument)',
      help: 'Calls the 8080 routine that DEF USR located, and gives the argument as the routine has left it.',
    },
    VAL: { help: 'Reads the number at the start of a string, &H and &O included, or gives 0.' },
  }),
  FILES: {
    token: 0xc6,
    kind: 'command',
    syntax: 'FILES [pattern]',
    help: 'Lists the files on drive A:, or those that match a name such as "B:*.BAS".',
  },
  LLIST: {
    token: 0x9f,
    kind: 'command',
    syntax: 'LLIST [first][-[last]]',
    help: 'Lists the program, or some of its lines, on the printer.',
  },
  LPOS: { token: 0xff9b, kind: 'function', syntax: 'LPOS(0)', help: 'Gives the column that the printer has reached.' },
  LPRINT: {
    token: 0x9e,
    kind: 'statement',
    syntax: 'LPRINT [item][;|,]...',
    help: 'Prints as PRINT does, on the printer.',
  },
  NAME: {
    token: 0xc7,
    kind: 'command',
    syntax: 'NAME file AS file',
    help: 'Gives a file a new name on the same drive.',
  },
  RESET: {
    token: 0xcc,
    kind: 'command',
    syntax: 'RESET',
    help: 'Closes all files, as one did before changing diskettes.',
  },
  SYSTEM: {
    token: 0xbd,
    kind: 'command',
    syntax: 'SYSTEM',
    help: 'Closes all files and leaves BASIC, dropping the program.',
  },
};

export const KEYWORDS_5 = new Keywords({
  ...amended(MICROSOFT_KEYWORDS, {
    CLEAR: {
      syntax: 'CLEAR [,[top][,stack]]',
      help: 'Forgets all variables and closes all files, and can set the top of memory and the size of the stack (512 bytes at first).',
    },
    FIELD: { help: 'Lays string variables over the record of a random file.' },
    FRE: {
      help: 'Gives the free bytes of memory, for a string argument after clearing away the strings that are no longer used.',
    },
    INPUT: {
      syntax: 'INPUT [;]["prompt";|"prompt",] variable[,variable]...',
      help: 'Waits for values, typed with commas between them, after a question mark unless a comma follows the prompt.',
    },
    LINE: { syntax: 'LINE INPUT [;]["prompt";|#n,] name$' },
    OPEN: { syntax: 'OPEN "I"|"O"|"R", [#]n, file[,length]' },
    SAVE: {
      syntax: 'SAVE file[,A|,P]',
      help: 'Writes the program to a file: in the internal format, with ,A as text, or with ,P so that it cannot be listed.',
    },
    USING: { help: 'Prints values in the fields of a format, such as ###.## for a number or & for a string.' },
    WIDTH: { syntax: 'WIDTH [LPRINT] columns', help: 'Sets where printed lines wrap (80 at first), or 255 for never.' },
  }),
  CALL: {
    token: 0xb6,
    kind: 'statement',
    syntax: 'CALL name[(variable[,variable]...)]',
    help: 'Calls the 8080 routine whose address a variable holds, with the addresses of other variables.',
  },
  CHAIN: {
    token: 0xb9,
    kind: 'statement',
    syntax: 'CHAIN [MERGE] file[,[line][,ALL][,DELETE first-last]]',
    help: 'Runs another program, which is given the COMMON variables or ALL of them.',
  },
  COMMON: {
    token: 0xb8,
    kind: 'statement',
    syntax: 'COMMON name[()][,name[()]]...',
    help: 'Names the variables and arrays that CHAIN passes on.',
  },
  INKEY$: {
    token: 0xdd,
    kind: 'function',
    syntax: 'INKEY$',
    help: 'Gives the key that has been pressed, unechoed, or an empty string if none has.',
  },
  WEND: {
    token: 0xb5,
    kind: 'statement',
    syntax: 'WEND',
    help: 'Goes back to the test of the WHILE that it pairs with.',
  },
  WHILE: {
    token: 0xb4,
    kind: 'statement',
    syntax: 'WHILE condition',
    help: 'Repeats the statements up to its WEND for as long as the condition is not 0.',
  },
  WRITE: {
    token: 0xb7,
    kind: 'statement',
    syntax: 'WRITE [#n,] [item[,item]...]',
    help: 'Prints values with commas between them and quotes round strings, as INPUT reads them.',
  },
});

const NOT_YET_IN_4 = ['OPTION', 'RANDOMIZE'];

export const KEYWORDS_4 = new Keywords(
  amended(
    Object.fromEntries(Object.entries(MICROSOFT_KEYWORDS).filter(([spelling]) => !NOT_YET_IN_4.includes(spelling))),
    {
      '\\': { help: 'Rounds both sides down to integers, divides, and drops the fraction.' },
      CINT: { help: 'Rounds a number down to an integer from -32768 to 32767.' },
      CLEAR: {
        syntax: 'CLEAR [bytes]',
        help: 'Forgets all variables and closes all files, and can set the size of string space (100 bytes at first).',
      },
      CLOSE: { syntax: 'CLOSE [n[,n]...]' },
      FOR: { help: 'Repeats the statements up to a NEXT, at least once.' },
      NEXT: { help: 'Ends a trip round the latest FOR loop, or the latest on that variable.' },
      POS: { help: "Gives the column of the console's cursor, counted from 0." },
      RND: { syntax: 'RND(number)' },
      'TAB(': { help: 'Moves to a column, counted from 0, unless the line is already past it.' },
      WIDTH: { help: 'Sets where printed lines wrap, from 15 to 255 (72 at first).' },
    },
  ),
);
