import { expect, it } from 'vitest';
import { INTEL_SYNTAX } from '../../dialects/intel/syntax.ts';
import { codeOnly, lexLine as lexLineWith } from './lexer.ts';

const lexLine = lexLineWith.bind(undefined, INTEL_SYNTAX);

const lex = (line: string) => lexLine(line).map(({ kind, text }) => `${kind} ${text}`);

it('finds keywords inside names, as the tokeniser does', () => {
  expect(lex('10 score=0FFH')).toEqual(['label 10', 'name sc', 'keyword or', 'name e', 'keyword =', 'number 0FFH']);
});

it('tells line references from numbers', () => {
  expect(lex('10 IF A1$>"" THEN 20 ELSE PRINT 30')).toEqual([
    'label 10',
    'keyword IF',
    'name A1$',
    'keyword >',
    'string ""',
    'keyword THEN',
    'reference 20',
    'keyword ELSE',
    'keyword PRINT',
    'number 30',
  ]);
});

it('reads no keywords in DATA or remarks', () => {
  expect(lex(`1 DATA TO,"A:B":END 'GOTO: 5`)).toEqual([
    'label 1',
    'keyword DATA',
    'data  TO,"A:B"',
    'mark :',
    'keyword END',
    "keyword '",
    'remark GOTO: 5',
  ]);
});

it('survives text that the tokeniser refuses', () => {
  expect(lex('10 A=18Q')).toEqual(['label 10']);
  expect(lex('99999 END')).toEqual([]);
});

it('blanks out all but the code', () => {
  const line = '10 print "cls":rem cls';
  expect(codeOnly(line, lexLine(line))).toBe('   PRINT """"":REM    ');
});
