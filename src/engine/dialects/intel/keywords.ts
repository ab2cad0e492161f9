import { COMMON_KEYWORDS, Keywords } from '../../program/keywords.ts';

export const INTEL_KEYWORDS = new Keywords({
  ...COMMON_KEYWORDS,
  ATTRIB: {
    token: 0xcc,
    kind: 'command',
    syntax: 'ATTRIB file, "W1"',
    help: 'Sets (1) or clears (0) the attributes of a file: W and F protect it, I hides it, and S marks it as a system file.',
  },
  DIR: {
    token: 0xc6,
    kind: 'command',
    syntax: 'DIR [drive]',
    help: 'Lists the files on a drive, which is 0 unless you name another.',
  },
  DSKF: {
    token: 0xffad,
    kind: 'function',
    syntax: 'DSKF(drive)',
    help: 'Gives the number of free 128-byte blocks on a drive.',
  },
  EXIT: {
    token: 0xbd,
    kind: 'command',
    syntax: 'EXIT',
    help: 'Closes all files and leaves for the ISIS-II prompt, dropping the program.',
  },
  PRUN: {
    token: 0xb2,
    kind: 'command',
    syntax: 'PRUN address',
    help: 'Loads and runs a program whose text lies in memory, such as in a PROM, and ends with the byte 1AH.',
  },
  RENAME: {
    token: 0xc7,
    kind: 'command',
    syntax: 'RENAME file TO file',
    help: 'Gives a file a new name on the same drive.',
  },
});
