import type { Keyword } from '../../engine/program/keywords.ts';
import type { Example } from './examples/example.ts';
import { type BasicName, basicOf, type MachineModel } from '../../engine/host.ts';

/** A statement or function that is spelt with several tokens, and so has no row in the keyword table. */
type Form = Omit<Keyword, 'token'> & { example: Example };

const INTEL_FORMS: Record<string, Form> = {
  'DEF FN': {
    kind: 'statement',
    syntax: 'DEF FNname[(parameter[,parameter]...)]=expression',
    help: 'Defines a function of any type, once, when the program first reaches or jumps past it.',
    example: ['10 DEF FND(N)=INT(RND*N)+1', '20 PRINT FND(6);FND(20)', 'RUN'],
  },
  'DEF USR': {
    kind: 'statement',
    syntax: 'DEF USR[n]=address',
    help: 'Says where machine-code routine 0 to 9 starts, with an address above 32767 written in hex.',
    example: ["10 DEF USR1=0F809H 'THE MONITOR'S PRINT ROUTINE", '20 X=USR1(ASC("*"))', '30 PRINT', 'RUN'],
  },
  'INPUT#': {
    kind: 'statement',
    syntax: 'INPUT #n, variable[,variable]...',
    help: 'Reads values from a file that is open for input, parted by commas or line ends.',
    example: [
      '10 OPEN "O",#1,"AGES":PRINT #1,"ADA,";36:CLOSE',
      '20 OPEN "I",#1,"AGES":INPUT #1,N$,A',
      '30 PRINT N$;A',
      'RUN',
    ],
  },
  INPUT$: {
    kind: 'function',
    syntax: 'INPUT$(count[,[#]n])',
    help: 'Waits for that many keys without showing them, or reads that many bytes from a file.',
    example: ['10 K$=INPUT$(3)', '20 PRINT "YOU PRESSED ";K$', 'RUN', 'YES'],
  },
  'LINE INPUT': {
    kind: 'statement',
    syntax: 'LINE INPUT ["prompt";] name$ | LINE INPUT #n, name$',
    help: 'Reads a whole line from the keyboard or a file, and prints no question mark.',
    example: [
      '10 OPEN "O",#1,"POEM":PRINT #1,"ONE, TWO":CLOSE',
      '20 OPEN "I",#1,"POEM":LINE INPUT #1,A$',
      '30 PRINT A$',
      'RUN',
    ],
  },
  'MID$=': {
    kind: 'statement',
    syntax: 'MID$(name$, start[,count])=string',
    help: 'Overwrites part of a string, whose length never changes.',
    example: ['10 A$="BASIC-00"', '20 MID$(A$,7)="80"', '30 PRINT A$', 'RUN'],
  },
  'ON ERROR': {
    kind: 'statement',
    syntax: 'ON ERROR GOTO line',
    help: 'Sends later errors to a handler that ends with RESUME, or with line 0 stops doing so.',
    example: [
      '10 ON ERROR GOTO 40',
      '20 PRINT 1/0',
      '30 PRINT "STILL HERE":END',
      '40 PRINT "ERROR";ERR;"IN";ERL:RESUME NEXT',
      'RUN',
    ],
  },
  'PRINT#': {
    kind: 'statement',
    syntax: 'PRINT #n, [USING format;] item[;|,]...',
    help: 'Writes to a file just what PRINT would show, so strings need commas of your own between them.',
    example: ['10 OPEN "O",#1,":CO:"', '20 PRINT #1,"TEA";",";3', '30 CLOSE', 'RUN'],
  },
  'PRINT USING': {
    kind: 'statement',
    syntax: 'PRINT USING format; value[;value]...',
    help: 'Prints numbers in fields made of # . , + - ** $$ and ^^^^, and strings in ! (one character) or \\  \\ (as wide as it is).',
    example: [
      '10 PRINT USING "###.## ";1;22.345',
      '20 PRINT USING "**$#,###.##-";-1979',
      '30 PRINT USING "+#.##^^^^";12345',
      '40 PRINT USING "!. \\  \\";"ADA";"LOVELACE"',
      'RUN',
    ],
  },
};

function amendedForms(...changes: Record<string, Partial<Form>>[]): Record<string, Form> {
  return Object.fromEntries(
    Object.entries(INTEL_FORMS).map(([name, form]) => [
      name,
      Object.assign({}, form, ...changes.map((each) => each[name])),
    ]),
  );
}

const ON_CPM: Record<string, Partial<Form>> = {
  'DEF FN': {
    help: 'Defines a function of any type when the program runs it, in place of any earlier one of that name.',
    example: ['10 DEF FND(N)=INT(RND(1)*N)+1', '20 PRINT FND(6);FND(20)', 'RUN'],
  },
  'DEF USR': {
    example: ["10 POKE &H80,&H34:POKE &H81,&HC9 'INR M, RET", '20 DEF USR1=&H80', '30 PRINT USR1(41)', 'RUN'],
  },
  'PRINT#': {
    example: [
      '10 OPEN "O",#1,"LIST":PRINT #1,"TEA";",";3:CLOSE',
      '20 OPEN "I",#1,"LIST":LINE INPUT #1,A$',
      '30 PRINT A$',
      'RUN',
    ],
  },
};

const FORMS: Record<BasicName, Record<string, Form>> = {
  isis: INTEL_FORMS,
  mbasic5: amendedForms(ON_CPM, {
    'DEF USR': { help: 'Says where machine-code routine 0 to 9 starts.' },
    'LINE INPUT': { syntax: 'LINE INPUT [;]["prompt";] name$ | LINE INPUT #n, name$' },
    'PRINT USING': {
      help: 'Prints numbers in fields made of # . , + - ** $$ and ^^^^, and strings in ! (one character), & (all) or \\  \\ (as wide as it is). After _ a character is only itself.',
    },
  }),
  mbasic4: amendedForms(ON_CPM),
};

export function formsOf(model: MachineModel): Record<string, Form> {
  return FORMS[basicOf(model)];
}
