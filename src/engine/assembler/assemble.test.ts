import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { holds } from '../../../test/support/property.ts';
import { assemble, MOST_SOURCE_CHARACTERS } from './assemble.ts';
import { lexAssemblyLine } from './lexer.ts';

const top = 0xf6be;
/** `|` parts the lines. */
const assembled = (source: string, placement = {}) => assemble(source.replaceAll('|', '\n'), { top, ...placement });
const hex = (source: string, placement = {}) => {
  const { errors, segments } = assembled(source, placement);
  expect(errors).toEqual([]);
  return segments
    .map(({ address, bytes }) => `${address ? `${address.toString(16)}:` : ''}${Buffer.from(bytes).toString('hex')}`)
    .join(' ');
};

describe('gives the bytes that ASM80 4.1 gave', () => {
  test.each([
    ['MOV A,M|MVI M,5|LXI SP,1234H|PUSH PSW|LDAX D|RST 7|CPE 1|IN -1', '7e3605313412f51affec0100dbff'],
    ['DW 17Q,17O,101B,12D,0ffh,99999,12345H', '0f000f0005000c00ff009f864523'],
    ['DW -1/2,-1 SHR 1,- 7 MOD 4,-1+2', '00000000fdff0100'],
    ['DW HIGH 1234H+1,LOW 1234H*100H,-HIGH 1234H', '13000034eeff'],
    ['DW 1 LT -1,1 GE 2,NOT 1 EQ 1,1 EQ 1 EQ 0FFFFH', 'ffff00000000ffff'],
    ['DW 1 OR 2 XOR 3,1 OR 2 AND 4,3 AND NOT 1', '000001000200'],
    ['DW 1 SHL 16,1 SHL 257,8000H SHR 256,300*300', '000002000080905f'],
    ["DB 'AB',('AB'),'','''','A'+1,';' ;x", '4142414227423b'],
    ["DW 'AB'|LXI H,'AB'|MVI A,HIGH 'AB'|DB (JMP 1),'AB' AND 0FFH", '42412142413e42c342'],
    ['DB (MOV A,B),(MVI A),(JMP 5),1+(RET)|MVI A,(RST 1)', '783ec3ca3ecf'],
    ['DB 255,-1,-256|DB $,$', 'ffff000303'],
    ['NOP|ABCDEFG: DW ABCDEFX,abcdef', '0001000100'],
    ['R EQU B|MOV R,LATER|LATER EQU C|MOV PSW,A|PUSH SP', '4177f5'],
    ['DW Z|Z SET 1|DB Z|Z SET Z+1', '020001'],
    ['A1 EQU L2-L1|DW A1|L1: DB 1|L2: DB A1', '01000101'],
    ["IF 2|DB 1|IF junk '|ELSE|DB 3|ENDIF|ELSE|DB 2|ENDIF", '02'],
    ['NOP|O1: ORG 100H|DW O1|DS 5|DB 1', '00 100:0100 107:01'],
    ['DB 1,2,3|ORG 1|DB 9', '010903'],
    ['ORG 0FFFEH|DB 1,2,3,4|DW $', '03040200 fffe:0102'],
    ["$TITLE('INCLUDE')|MACRO: NOP|END|no more is read", '00'],
  ])('%s', (source, bytes) => expect(hex(source)).toBe(bytes));
});

test.each([
  ['NOP| JMP AWAY', 2, 6, 'AWAY is not defined'],
  ['MVI A,FFH', 1, 7, 'starts with a digit'],
  ['MVI A,256', 1, 7, '256 does not fit in a byte'],
  ['MOV A', 1, 1, 'MOV takes two operands'],
  ['MOV M,M', 1, 7, 'no MOV from M to M'],
  ['MOV 1,2', 1, 5, 'Expected a register'],
  ['PUSH M', 1, 6, 'B, D, H or PSW'],
  ['STAX H', 1, 6, 'B or D'],
  ['RST 8', 1, 5, '0 to 7'],
  ['DB A', 1, 4, 'found a register'],
  ['DW 2*-3', 1, 6, 'in brackets'],
  ['DW 1/0', 1, 4, 'Division by zero'],
  ['DW 18Q', 1, 4, 'not a number'],
  ['DW (1', 1, 5, 'Expected ")"'],
  ["DW 'ABC'", 1, 4, 'one or two characters'],
  ["DB 'abc", 1, 4, 'no closing quote'],
  ["DB 'é'", 1, 4, 'U+00E9'],
  ['DB \x1b', 1, 4, 'U+001B'],
  ['LOOP NOP', 1, 1, 'needs a colon'],
  ['A: NOP', 1, 1, 'A is a reserved word'],
  ['X: EQU 5', 1, 4, 'with no colon'],
  ['BUFFER1:|BUFFER2:', 2, 1, 'line 1, as BUFFER1: only six characters count'],
  ['X EQU 1|X SET 2', 2, 1, 'already defined'],
  ['DW X|X EQU Y|Y EQU 1', 1, 4, 'no value yet'],
  ['DS N|N EQU 2', 1, 4, 'DS can only use names that have a value'],
  ['IF 1|NOP|END', 1, 1, 'no ENDIF'],
  ['IF 1|ELSE|ELSE|ENDIF', 3, 1, 'already has an ELSE'],
  ['ENDIF', 1, 1, 'no IF'],
  ['PUBLIC X', 1, 8, 'X is not defined'],
  ['CSEG|X: DW X*2', 2, 8, 'address in the CSEG'],
  ['CSEG|X: MVI A,X', 2, 10, 'LOW or HIGH'],
  ['CSEG|DS 0F700H', 1, 1, 'no room'],
  ['TWO MACRO X|DB X,&X|ENDM', 1, 5, 'MACRO is not supported'],
  ['REPT 2|NOP|ENDM', 1, 1, 'REPT is not supported'],
  ['$INCLUDE(:F1:X.ASM)', 1, 1, 'INCLUDE is not supported'],
  ...['DSEG', 'EXTRN X', 'STKLN 9', 'RIM', 'SIM'].map((line) => [line, 1, 1, `${line.split(' ')[0]} is not supported`]),
])('%s is refused', (source, line, column, message) => {
  const { errors, segments } = assembled(source);
  expect(errors).toMatchObject([{ line, column, message: expect.stringContaining(message) }]);
  expect(segments).toEqual([]);
});

describe('origins', () => {
  const source = 'NAME M1|PUBLIC GO|CSEG|DS 1|GO: JMP GO|ORG 10H|DB HIGH GO,LOW GO';

  test('a CSEG goes to the highest page with room, or where it is told', () => {
    expect(hex(source)).toBe('f601:c301f6 f610:f601');
    expect(hex(source, { top: 0xf610 })).toBe('f501:c301f5 f510:f501');
    expect(hex(source, { origin: 0xe0ff })).toBe('e100:c300e1 e10f:e100');
    expect(hex('CSEG PAGE|NOP', { origin: 0xe001 })).toBe('e100:00');
    expect(hex('ORG 0F600H|DB 1|CSEG|DB 2')).toBe('f500:02 f600:01');
  });

  test('a source with no ORG is moved only when that is asked for', () => {
    expect(hex('JMP $')).toBe('c30000');
    expect(hex('JMP $', { origin: 0x1234 })).toBe('1234:c33412');
    expect(hex('JMP $', { placesBareSource: true })).toBe('f600:c300f6');
    expect(hex('ORG 5|JMP $', { placesBareSource: true, origin: 9 })).toBe('5:c30500');
  });

  test('labels, lines and the entry have their final addresses', () => {
    expect(assembled(source)).toMatchObject({
      labels: [{ name: 'GO', address: 0xf601, line: 5 }],
      lines: [
        { line: 5, address: 0xf601, length: 3 },
        { line: 7, address: 0xf610, length: 2 },
      ],
      start: undefined,
      entry: 0xf601,
      lowest: 0xf600,
    });
    expect(assembled('NOP|GO: RET|END GO')).toMatchObject({ start: 1, entry: 1 });
  });
});

test('a source is read as people save it', () => {
  expect(hex('\ufeff$DEBUG\r\n\fNOP ;é\r\tDB\u00a01\n\x1a\x1a\0')).toBe('0001');
});

test('what is too big is refused', () => {
  const messages = (source: string) => assembled(source).errors.map(({ message }) => message);
  expect(messages(' '.repeat(MOST_SOURCE_CHARACTERS + 1))).toEqual([expect.stringContaining('over 1 MB')]);
  expect(messages(`DB ${'('.repeat(100_000)}`)).toEqual([expect.stringContaining('over 1000 items')]);
  expect(hex(`DB ${'('.repeat(499)}1${')'.repeat(499)}`)).toBe('01');
  expect(messages('?|'.repeat(1000))).toHaveLength(100);
});

test('a line is lexed for highlighting', () => {
  const kinds = lexAssemblyLine("go: mvi a,LOW(x+1H) AND '''' # ;c").map(({ kind }) => kind);
  expect(kinds.join(' ')).toBe(
    'label punctuation instruction register punctuation operator punctuation name operator number punctuation operator string invalid comment',
  );
  expect(lexAssemblyLine('$EJECT')[0].kind).toBe('control');
});

const WORDS =
  `X X: Y: EQU SET ORG DS DB DW IF ELSE ENDIF END CSEG ASEG PAGE INPAGE NAME PUBLIC MACRO ENDM MOV MVI LXI RST
  NOP A M SP , , ( ) $ + - * / MOD SHL NOT HIGH EQ 0 1 255 0FFFFH 9Q ' '' 'A' 'AB' ; : constructor`.split(/\s+/);
const anyLine = fc.oneof(
  { weight: 6, arbitrary: fc.array(fc.constantFrom(...WORDS), { maxLength: 6 }).map((words) => words.join(' ')) },
  { weight: 6, arbitrary: fc.constantFrom('X: DW X,$', 'CSEG', 'ORG 0FFFFH', 'DS 0FFF0H', 'Y SET $', 'IF 0', 'ENDIF') },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }).map((text) => text.replace(/[\r\n]/g, '')) },
);

test('any text gives bytes or errors', () => {
  holds(
    fc.property(fc.array(anyLine, { maxLength: 6 }), fc.option(fc.nat(0xffff), { nil: undefined }), (lines, origin) => {
      const assembly = assemble(lines.join('\n'), { top, origin });
      expect(assembly.segments.length > 0).toBe(assembly.errors.length === 0 && assembly.lines.length > 0);
      for (const { address, bytes } of assembly.segments) expect(address + bytes.length).toBeLessThanOrEqual(0x10000);
      for (const { line, column, length, message } of assembly.errors) {
        expect(column - 1 + length).toBeLessThanOrEqual(lines[line - 1].length);
        expect(message).toMatch(/^[ -~]+$/);
      }
      for (const line of lines) {
        for (const { from, to, text } of lexAssemblyLine(line)) expect(line.slice(from, to)).toBe(text);
      }
    }),
    1000,
  );
});
