import { expect, test } from 'vitest';
import { guessTerminal } from './guess.ts';

test.each([
  ['adm3a', '10 PRINT CHR$(26)'],
  ['adm3a', '10 IFA=1THENPRINTCHR$(27)"="CHR$(32+Y)CHR$(32+X);'],
  ['adm3a', '10 cls$ = chr$(&H1A)\n20 print cls$;"Hello"'],
  ['adm3a', '10 PRINT CHR$(1BH);CHR$(42)'],
  ['adm3a', '10\tESC$\t=\tCHR$ (27)\n20 DEF FN AT$(R,C)=\v ESC$+"="+CHR$(R)+CHR$(C)\n30 PRINT FNAT$(1,2)'],
  ['adm3a', '10 PRINT "\x1a"'],
  ['adm3a', '10 DATA 27,61,0'],
  ['adm3a', '10 E=27:PRINT CHR$(26);CHR$(E);"E";CHR$(E);"B0"'],
  ['h19', '10 PRINT CHR$(27)+"E"'],
  ['h19', '10 GOSUB 90:PRINT Y$;CHR$(R);CHR$(C)\n90 E$=CHR$(27):Y$=E$+"Y":RETURN'],
  ['h19', '10 E$=CHR$(27):PRINT E$"H"E$"J"'],
  ['h19', '10 REM PRINT CHR$(26)\n20 PRINT "A:";CHR$(155);"p" \' or CHR$(26)'],
  ['ansi', '10 PRINT "HELLO"'],
  ['ansi', '10 E$=CHR$(27)+"[":PRINT E$;"2J";E$;"H"'],
  ['ansi', '10 PRINT CHR$(27);"[";R;";";C;"H";CHR$(27);"E"'],
  ['ansi', '10 LPRINT CHR$(27);"E"\n20 B$=CHR$(27)+"E":LPRINT B$'],
  ['ansi', '10 PRINT #1,CHR$(26)\n20 Z$=CHR$(26):IF A$=Z$ OR A$=CHR$(26) THEN PRINT LEN(Z$)'],
  ['ansi', '10 PRINT "CHR$(26)"\n20 DATA 27,61,33'],
])('%s for %j', (kind, listing) => expect(guessTerminal(listing)).toBe(kind));

test('a program that gives no sign can keep the terminal of the one that chained to it', () => {
  expect(guessTerminal('10 PRINT CLS$', 'h19')).toBe('h19');
});
