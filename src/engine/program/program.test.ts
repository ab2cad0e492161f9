import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { holds } from '../../../test/support/property.ts';
import { checkListing as checkListingWith } from '../analysis/check.ts';
import { toBytes } from '../bytes.ts';
import { INTEL_KEYWORDS } from '../dialects/intel/keywords.ts';
import { INTEL_MEMORY } from '../dialects/intel/memory-map.ts';
import { INTEL_SYNTAX } from '../dialects/intel/syntax.ts';
import { BasicError } from '../errors.ts';
import { MemoryDrives } from '../files/memory-drives.ts';
import { ISIS } from '../machines/isis.ts';
import { readImage, writeImage as writeImageWith } from './image.ts';
import { listTokens as listTokensWith } from './list.ts';
import { tokenise as tokeniseWith } from './tokenise.ts';

const tokenise = tokeniseWith.bind(undefined, INTEL_SYNTAX);
const listTokens = listTokensWith.bind(undefined, INTEL_SYNTAX);
const checkListing = checkListingWith.bind(undefined, ISIS);
const writeImage = writeImageWith.bind(undefined, INTEL_MEMORY);
const KEYWORDS = INTEL_KEYWORDS.all;

const word = fc.oneof(
  fc.constantFrom(...Object.keys(KEYWORDS), 'X', 'Y1$', 'Z%', '"TEXT: if"', '(', ')', ':', ';'),
  fc.integer({ min: 0, max: 32767 }).map((number) => `(${number})`),
);
const soundLine = fc.array(word, { minLength: 1, maxLength: 20 }).map((words) => words.join(','));
const anyLine = fc.oneof(
  fc.array(fc.oneof(word, fc.string({ maxLength: 3 })), { maxLength: 25 }).map((words) => words.join('')),
  fc.string({ unit: fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code)), maxLength: 200 }),
);

/** Whatever went before, the machine can be stopped and NEW makes it work again. */
function expectRecovery(basic: TestConsole) {
  basic.press('{^C}', 50);
  for (const line of ['NEW', 'CLEAR 100,0F6BEH', 'WIDTH 72:NULL 0', '10 FOR I=1 TO 3:A$=A$+"X":NEXT:PRINT A$', 'RUN'])
    basic.machine.command(line);
  expect(basic.settle(500)).toMatch(/RUN\r\nXXX\r\nOk\r\n$/);
}

test('LIST gives back a line that is spelt as LIST spells it', () => {
  holds(fc.property(soundLine, (line) => listTokens(tokenise(line).bytes) === line));
});

test('any text is tokenised or refused with a BASIC error, and can be checked', () => {
  const property = fc.property(anyLine, (line) => {
    checkListing([`10 ${line.replaceAll('\n', '')}`]);
    try {
      const { bytes, columns } = tokenise(line);
      return columns.length === bytes.length && typeof listTokens(bytes) === 'string';
    } catch (error) {
      return error instanceof BasicError;
    }
  });
  holds(property);
});

test('the internal format holds any program, and every cut of it is noticed', () => {
  const property = fc.property(fc.array(soundLine, { maxLength: 8 }), fc.nat(), (texts, cut) => {
    const lines = texts.map((text, i) => ({ number: i * 7, tokens: tokenise(text).bytes }));
    const image = writeImage(lines);
    expect(readImage(image)).toEqual({ lines });
    expect(readImage(image.subarray(0, cut % image.length)).damage).toBeDefined();
  });
  holds(property);
});

test('any bytes can be loaded, listed and run', () => {
  const tokens = fc
    .array(anyLine, { maxLength: 5 })
    .map((lines) => toBytes(lines.map((line, i) => `${i + 1} ${line}\r\n`).join('')));
  const image = fc.uint8Array({ maxLength: 300, size: 'max' }).map((bytes) => Uint8Array.of(0xff, ...bytes, 0, 0, 0));
  const property = fc.property(fc.oneof(tokens, image, fc.uint8Array({ maxLength: 300 })), (data) => {
    const basic = new TestConsole(
      { heatThreshold: 2 },
      { drives: new MemoryDrives({ 0: [{ name: 'P', attributes: 0, data }] }) },
    );
    for (const line of ['LOAD "P"', 'LIST', 'RUN', 'RENUM']) {
      basic.machine.command(line);
      basic.settle(20);
    }
    expectRecovery(basic);
  });
  holds(property);
});

test('a program that POKEs over its text, variables and stack harms neither the machine nor the drives', () => {
  const address = fc.oneof(
    fc.integer({ min: 0x9941, max: 0x9b40 }),
    fc.integer({ min: 0xf600, max: 0xf6be }),
    fc.nat(0xffff),
  );
  const property = fc.property(fc.array(fc.tuple(address, fc.nat(255)), { minLength: 1, maxLength: 12 }), (pokes) => {
    const diskette = [{ name: 'KEEP', attributes: 0, data: Uint8Array.of(1, 2, 3) }];
    const drives = new MemoryDrives({ 0: diskette });
    const basic = new TestConsole({ heatThreshold: 2 }, { drives });
    const program = [
      '10 DIM A(9),S$(3,2):DEF FNA(X$)=LEN(X$+"!"):B#=1',
      `20 FOR I=1 TO ${pokes.length}:READ P,V:GOSUB 50:POKE P,V:FOR J=0 TO 3`,
      '30 S$(J,1)=STR$(I)+"X":A(J)=FNA(S$(J,1)):B#=B#*1.5:NEXT J,I',
      '40 PRINT FRE(""):LIST',
      '50 MID$(S$(0,1),1,0)="Q":RETURN',
      `60 DATA ${pokes.join()}`,
    ];
    basic.type(`${program.join('\n')}\nRUN\n`, 30);
    basic.machine.inspect();
    basic.machine.listing();
    expectRecovery(basic);
    expect(drives.read(0)).toBe(diskette);
  });
  holds(property);
});
