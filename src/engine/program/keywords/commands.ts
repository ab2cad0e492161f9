import type { Keyword } from './keyword.ts';

/** Commands: mostly typed at `Ok`, to work on the program or the drives. */
export const COMMANDS = {
  AUTO: {
    token: 0xab,
    kind: 'command',
    syntax: 'AUTO [first][,step]',
    help: 'Numbers each line for you as you type, until CONTROL-C.',
  },
  CLEAR: {
    token: 0x92,
    kind: 'command',
    syntax: 'CLEAR [bytes[,top]]',
    help: 'Forgets all variables and closes all files, and can set the size of string space (100 bytes at first) and the top of memory.',
  },
  CONT: {
    token: 0x9a,
    kind: 'command',
    syntax: 'CONT',
    help: 'Goes on after STOP, END, CONTROL-C or an error, as long as the program has not been changed.',
  },
  DELETE: {
    token: 0xaa,
    kind: 'command',
    syntax: 'DELETE [first][-last]',
    help: 'Removes a line or a range of lines, the last of which must exist.',
  },
  EDIT: {
    token: 0xa7,
    kind: 'command',
    syntax: 'EDIT line',
    help: "Opens a line in the console's one-key line editor, where RETURN stores it and Q gives up.",
  },
  KILL: {
    token: 0xc8,
    kind: 'command',
    syntax: 'KILL file',
    help: 'Deletes a file that is neither open nor protected.',
  },
  LIST: {
    token: 0x93,
    kind: 'command',
    syntax: 'LIST [first][-[last]]',
    help: 'Prints the program, or some of its lines.',
  },
  LOAD: {
    token: 0xc4,
    kind: 'command',
    syntax: 'LOAD file',
    help: 'Replaces the program with one from a file, in either saved format.',
  },
  MERGE: {
    token: 0xc5,
    kind: 'command',
    syntax: 'MERGE file',
    help: 'Enters the lines of a program saved with ,A as if you had typed them.',
  },
  NEW: { token: 0x94, kind: 'command', syntax: 'NEW', help: 'Throws away the program and its variables.' },
  NULL: {
    token: 0x96,
    kind: 'command',
    syntax: 'NULL count',
    help: 'Sends that many NUL characters after each line, to give a slow printing terminal time.',
  },
  RENUM: {
    token: 0xac,
    kind: 'command',
    syntax: 'RENUM [new][,[old][,step]]',
    help: 'Renumbers the lines from old onward, and corrects every reference to them.',
  },
  RUN: {
    token: 0x8a,
    kind: 'command',
    syntax: 'RUN [line | file]',
    help: 'Clears the variables and starts the program, from its first line or another, or after loading it from a file.',
  },
  SAVE: {
    token: 0xcb,
    kind: 'command',
    syntax: 'SAVE file[,A]',
    help: 'Writes the program to a file, in the internal format or, with ,A, as text.',
  },
  TROFF: { token: 0xa4, kind: 'command', syntax: 'TROFF', help: 'Ends the trace that TRON began.' },
  TRON: {
    token: 0xa3,
    kind: 'command',
    syntax: 'TRON',
    help: 'Prints the number of each line in brackets as it starts to run.',
  },
  WIDTH: {
    token: 0xa1,
    kind: 'command',
    syntax: 'WIDTH columns',
    help: 'Sets where printed lines wrap, from 15 to 255 (72 at first), or 0 for never.',
  },
} satisfies Record<string, Keyword>;
