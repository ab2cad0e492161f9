/** The BASICs that no machine here runs, and how their listings give them away. */
import type { Model } from '../../execution/model.ts';
import { ARGUMENT, CLEARING, type ForeignForm, keyFetch, START } from './other-basics.ts';

export interface ForeignBasic {
  name: string;
  /** Alternatives that start a statement there. Each counts only in a line that cannot be read here. */
  statements: string;
  /** Other forms that count on the same terms. */
  forms?: RegExp;
  /** What counts in any line. All are matched against code in capitals with a statement on each line. */
  sure?: RegExp;
  /** What counts in any line, but only beside one of the others. */
  hints?: RegExp;
  /** What reads well here but does something else. It is looked for only once the BASIC is known. */
  habits?(model: Model): ForeignForm[];
}

const HARDWARE: ForeignForm = {
  pattern: /PEEK(?=\s*\()|POKE/dg,
  advice: "Its addresses are another computer's.",
  silent: true,
};

const clearingCode = (code: number): ForeignForm => ({
  pattern: new RegExp(String.raw`CHR\$\(${code}\)`, 'dg'),
  advice: `There it clears the screen, as ${CLEARING} does here.`,
  translate: () => CLEARING,
  silent: true,
});

const FOREIGN_BASICS: readonly ForeignBasic[] = [
  {
    name: 'GW-BASIC',
    statements:
      'CLS|LOCATE|COLOR|SCREEN|KEY|BEEP|SOUND|PLAY|DEF SEG|PSET|PRESET|CIRCLE|PAINT|DRAW|LINE *\\(|VIEW|BLOAD|SHELL',
    forms: /FOR (?:INPUT|OUTPUT|APPEND) AS|\bTIMER\b|\bCSRLIN\b/g,
    sure: /RANDOMIZE TIMER|DEF SEG\b/g,
    hints: /\bRND\b(?! *\()|\bWEND\b|\bRANDOMIZE\b/g,
    habits: () => [HARDWARE],
  },
  {
    name: 'TRS-80 BASIC',
    statements: 'CLS|(?:RE)?SET *\\(|RANDOM|CMD *"|CLOAD|CSAVE',
    forms: /(?:PRINT|\?) *@|(?<=[\w)] *)\[(?!.*\])|POINT *\(/g,
    hints: /RND *\( *(?:[2-9]|1\d)/g,
    habits: () => [
      HARDWARE,
      {
        pattern: new RegExp(String.raw`RND\s*\(${ARGUMENT}\)`, 'dg'),
        subject: 'RND of a limit',
        advice: 'There RND(6) throws a die, as INT(RND(1)*6)+1 does here, and RND(0) is RND(1).',
        translate: ([, limit]) => (limit === '0' ? 'RND(1)' : `(INT(RND(1)*INT(${limit}))+1)`),
        silent: true,
      },
    ],
  },
  {
    name: 'Commodore BASIC',
    statements: 'SYS|GET *#? *(?:\\d+ *, *)?[A-Z]\\w*\\$|OPEN *\\d+ *, *\\d|CMD *\\d|DOPEN|SCNCLR',
    forms: /\bTI\$/g,
    sure: /POKE *(?:5328[01]|646|36879|59468) *,|(?:PRINT|\?) *CHR\$\(147\)(?=;?\n)/g,
    habits: (model) => [
      HARDWARE,
      clearingCode(147),
      keyFetch(model, model.dialect.keywords.tokenOf('INKEY$') === undefined ? undefined : 'INKEY$'),
    ],
  },
  {
    name: 'Applesoft BASIC',
    statements: 'HOME|[HV]TAB|HGR|HPLOT|HCOLOR|[HV]LIN|INVERSE|NORMAL|FLASH|TEXT|ONERR|PR *#|CALL *-|GET *[A-Z]\\w*\\$',
    sure: /PEEK *\( *- *163\d\d *\)/g,
    habits: (model) => [HARDWARE, keyFetch(model, 'INPUT$(1)')],
  },
  { name: 'Atari BASIC', statements: 'GRAPHICS|SETCOLOR|POSITION|DRAWTO|TRAP|SOUND', habits: () => [HARDWARE] },
  { name: 'Sinclair BASIC', statements: 'PRINT AT|INK|PAPER|BORDER|BEEP *[\\d.]|PAUSE', habits: () => [HARDWARE] },
  { name: 'BBC BASIC', statements: '(?:DEF *|END)?PROC\\w*|REPEAT|UNTIL|VDU|MODE|COLOUR|GCOL' },
  { name: 'QuickBASIC', statements: 'DO|LOOP|END (?:IF|SUB)|ELSEIF|SELECT CASE|SUB|DECLARE|CONST|DIM SHARED|SLEEP' },
  { name: 'a Dartmouth or DEC BASIC', statements: 'MAT|CHANGE|FNEND', forms: /\\ *(?:PRINT|GOTO|GOSUB|NEXT|IF|FOR)/g },
];

/** The BASICs of which a listing shows the most different signs, if it shows any. */
export function likeliestBasics(code: string, misreadCode: string): ForeignBasic[] {
  const votes = FOREIGN_BASICS.map(({ statements, forms, sure, hints }) => {
    const starts = new RegExp(String.raw`${START}(?:${statements})(?:(?<![A-Z])|(?![A-Z$%]|\d* *=))`, 'gm');
    const found = [misreadCode.match(starts), forms && misreadCode.match(forms), sure && code.match(sure)];
    if (hints && found.some(Boolean)) found.push(code.match(hints));
    return new Set(found.flatMap((matches) => matches ?? []).map((sign) => sign.slice(0, 3))).size;
  });
  return FOREIGN_BASICS.filter((_, i) => votes[i] > 0 && votes[i] === Math.max(...votes));
}
