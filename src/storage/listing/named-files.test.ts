import { expect, test } from 'vitest';
import { diskFile } from '../../../test/support/diskettes.ts';
import { toText } from '../../engine/bytes.ts';
import { namedFiles } from './named-files.ts';

const OFFERED = [
  { drive: 0, file: diskFile('I', '') },
  { drive: 0, file: diskFile('WORDS', '') },
  { drive: 1, file: diskFile('WORDS', '') },
  { drive: 0, file: diskFile('NEXT.BAS', '10 OPEN "I",1,"WORDS":RUN "NEXT.BAS"') },
  { drive: 0, file: { ...diskFile('HIGHSCOR.DAT', ''), shortName: 'HIGHSC.DAT' } },
];

function named(listing: string, hasLongNames: boolean) {
  const files = namedFiles(listing, OFFERED, { hasLongNames, listingOf: ({ data }) => toText(data) });
  return files.map(({ drive, file }) => drive + file.name);
}

test.each([
  ['10 OPEN "I",#1,":f1:words"', ['1WORDS']],
  ['10 IFA=1THENOPEN"R",F(1,2),"HIGHSC.DAT"ELSEPRINT"WORDS"', ['0HIGHSCOR.DAT']],
  ['10 LETF$="WORDS":G$="I"\n20 open "I",1,f$', ['0WORDS']],
  ['10 D$=":F1:":OPEN "I",1,D$+"WORDS"', ['1WORDS']],
  ['10 RUN "NEXT.BAS', ['0WORDS', '0NEXT.BAS']],
  ['10 PRINT "RUN ";"WORDS":DATA RUN "I":REM LOAD "WORDS"\n20 END \'RUN "WORDS"\n30 RUN "NEXT"', []],
])('on ISIS-II, %s', (listing, files) => expect(named(listing, false)).toEqual(files));

test.each([
  ['10 OPEN "R",1,"HIGHSCORDAT",64:OPEN "I",2,"b:WORDS"', ['1WORDS', '0HIGHSCOR.DAT']],
  ['10 CHAIN MERGE "NEXT",100,ALL', ['0WORDS', '0NEXT.BAS']],
  ['10 LOAD "WORDS":MERGE "I."', ['0I']],
])('on CP/M, %s', (listing, files) => expect(named(listing, true)).toEqual(files));
