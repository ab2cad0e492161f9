import { expect, test } from 'vitest';
import { errorMessage } from '../errors.ts';
import { ISIS } from '../machines/isis.ts';
import { checkListing as checkListingWith } from './check.ts';

const checkListing = checkListingWith.bind(undefined, ISIS);

/** Each fault as its message and the text from its column on. */
function faults(...lines: string[]) {
  return checkListing(lines).map(({ index, column, code }) => `${errorMessage(code)}: ${lines[index].slice(column)}`);
}

test('a sound program has no faults, whatever the order of its functions and types', () => {
  const program = [
    '10 DEFSTR S:S="A":GOSUB 40',
    '20 FOR I=1 TO 2:FOR J=1 TO 2:PRINT FNA(I):NEXT J,I',
    '30 END',
    '40 DEF FNA(X)=X*2:RETURN',
  ];
  expect(faults(...program)).toEqual([]);
});

test.each([
  ['10 PRINT 1:PRNT 2,3', 'Syntax error: ,3'],
  ['10 IF A THEN PRINT 1 ELSE B=)', 'Syntax error: )'],
  ['10 A$=1+', 'Missing operand: '],
  ['10 A="X":END', 'Type mismatch: :END'],
  ['10 ON A GOTO 10,99', 'Undefined line number: 99'],
  ['10 A=1:FOR I=1 TO 2', 'FOR WITHOUT NEXT: FOR I=1 TO 2'],
  ['10 FOR I=1 TO 2:NEXT J', 'NEXT without FOR: J'],
  ['10 DIM A(3;4)', 'Syntax error: ;4)'],
  ['10 DEF FNA(X)=X)', 'Syntax error: )'],
  ['10 A=FNZ(1)', 'Undefined user function: (1)'],
  ['TITLE', 'Direct statement in file: TITLE'],
])('%s', (line, fault) => {
  expect(faults(line)).toEqual([fault]);
});
