/** What Intel's programs are asked to do. Each job starts where the last left off. The sources are ours. */
import type { OriginalFile } from '../original/files.ts';

export const PROGRAMS: readonly OriginalFile[] = [
  ...(['asm80', 'asm80.ov0', 'asm80.ov1', 'asm80.ov2', 'asm80.ov3', 'asm80.ov4', 'asm80.ov5', 'asxref'] as const),
  ...(['link', 'link.ovl', 'locate', 'lib', 'objhex', 'plm80.lib'] as const),
];
export const PLM80: readonly OriginalFile[] = [
  ...(['plm80', 'plm80.ov0', 'plm80.ov1', 'plm80.ov2', 'plm80.ov3', 'plm80.ov4', 'plm80.ov5', 'plm80.ov6'] as const),
];
export const FORT80: readonly OriginalFile[] = [
  ...(['fort80', 'fort80.ov0', 'fort80.ov1', 'fort80.ov2', 'fort80.ov3', 'fort80.ov4'] as const),
  ...(['f80run.lib', 'f80iss.lib', 'fpef.lib', 'fpsoft.lib'] as const),
];

const FORTRAN_LIBRARIES = ':F3:F80RUN.LIB,:F3:F80ISS.LIB,:F3:FPEF.LIB,:F3:FPSOFT.LIB,PLM80.LIB';
const inBasic = (program: string): string => `BASIC MEMTOP(0E000H)\n10 DEFUSR=0E000H:${program}\nRUN\nEXIT`;

/** Each job's name, its keys, and something that its console must show. */
export const JOBS: readonly [name: string, keys: string, proof: string][] = [
  ['ASM80', ':F0:ASM80 :F1:TOTAL.ASM DEBUG', 'NO ERRORS'],
  ['ASM80, errors', 'ASM80 :F1:BAD.ASM PRINT(:CO:)\nASM80 :F1:NONE.ASM', '2 ERRORS'],
  ['PLM80', ':F2:PLM80 :F1:GCD.PLM', '0 PROGRAM ERROR'],
  ['FORT80', ':F3:FORT80 :F1:CUBE.FOR CODE XREF\n:F3:FORT80 :F1:ROOTS.FOR', '0 PROGRAM ERROR'],
  [
    'LIB',
    'LIB\nCREATE :F1:MY.LIB\nADD :F1:TOTAL.OBJ,:F1:GCD.OBJ,:F1:CUBE.OBJ TO :F1:MY.LIB\n' +
      'DELETE :F1:MY.LIB(TOTAL)\nLIST :F1:MY.LIB PUBLICS\nEXIT',
    'DIVISOR',
  ],
  [
    'LINK',
    'LINK :F1:MY.LIB(DIVISOR),&\nPLM80.LIB TO :F1:GCD.LNK MAP\n' +
      `LINK :F1:CUBE.OBJ,${FORTRAN_LIBRARIES} TO :F1:CUBE.LNK\n` +
      `LINK :F1:ROOTS.OBJ,${FORTRAN_LIBRARIES} TO :F1:ROOTS.LNK`,
    'MY.LIB(DIVISOR)',
  ],
  [
    'LOCATE',
    ['TOTAL.OBJ', 'GCD.LNK', 'CUBE.LNK'].map((file) => `LOCATE :F1:${file} CODE(0E000H) MAP\n`).join('') +
      'LOCATE :F1:ROOTS.LNK PRINT(:F1:ROOTS.MAP) MAP PUBLICS',
    'E000H',
  ],
  ['OBJHEX', 'OBJHEX :F1:GCD TO :F1:GCD.HEX\nOBJHEX :F1:ROOTS TO :F1:ROOTS.HEX', 'ROOTS.HEX'],
  ['A FORTRAN program', ':F1:ROOTS', '1.41421'],
  ['SUBMIT', 'SUBMIT :F1:MAKE(TOTAL,0D000H)\n:F0:SUBMIT :F1:MAKE(TOTAL,0C000H)', 'D000H'],
];

/** Intel's prompt goes into the monitor after it loads a subroutine, so the bench loads these itself. */
export const ROUTINES: readonly [file: string, keys: string, proof: string][] = [
  ['TOTAL', inBasic('PRINT USR(100)'), ' 5050 '],
  ['GCD', inBasic('PRINT USR(1071,462)'), ' 21 '],
  ['CUBE', inBasic('N%=12:K%=0:X=USR(VARPTR(N%),VARPTR(K%)):PRINT K%'), ' 1728 '],
];
