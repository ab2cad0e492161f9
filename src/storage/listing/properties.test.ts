import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../../test/support/diskettes.ts';
import { damaged, holds } from '../../../test/support/property.ts';
import { toBytes, toText } from '../../engine/bytes.ts';
import { isStoredName } from '../../engine/files/names.ts';
import { importFile, importProgram } from './import.ts';
import { storedName } from './names.ts';
import { cleanPaste } from './paste.ts';

// Without digits and points, as BASIC refuses a line that holds a malformed constant.
const anyLine = fc
  .tuple(fc.nat(65529), fc.constantFrom('PRINT "', 'REM ', 'A=', 'DATA '), fc.string({ maxLength: 60 }))
  .map(([number, statement, rest]) => `${number} ${statement}${rest.replace(/[\d.]/g, 'X')}`);
const anyListing = fc.uniqueArray(anyLine, { minLength: 1, selector: (line) => parseInt(line) });
const anyEncoding = fc.constantFrom(
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text}`),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
);
const fragment = fc.oneof(anyLine, fc.string({ unit: 'binary' }), fc.constantFrom('\r', '\n', '\v', '\0', '\x1a', '7'));
const anyBytes = fc.oneof(
  fc.uint8Array({ maxLength: 600, size: 'max' }),
  fc.array(fragment, { size: 'medium' }).map((parts) => Buffer.from(parts.join(''))),
  damaged(toBytes('10 FOR I=1 TO 3\r\n20 PRINT "A";\n\r\0I\r\n30 NEXT\r\n')),
  damaged(toBytes('\xff\x4a\x99\x0a\0\x91 \x12\0\x50\x99\x14\0\x81\0\0\0')),
);

test('a listing is the same however it was saved', () => {
  const saving = [anyEncoding, fc.constantFrom('\n', '\r', '\r\n'), fc.constantFrom('', ' ', '\t'), fc.nat(3)] as const;
  holds(
    fc.property(anyListing, ...saving, (lines, encode, lineEnd, indent, padding) => {
      const bytes = encode(lines.map((line) => indent + line).join(lineEnd) + '\x1a'.repeat(padding));
      expect(importProgram(bytes)).toMatchObject({ program: lines.join('\n'), notes: [] });
    }),
  );
});

test('any bytes are kept whole, or become a listing that LOAD can take', () => {
  holds(
    fc.property(anyBytes, fc.constantFrom('', 'A.BAS'), (bytes, name) => {
      const { kind, data } = importFile(bytes, name);
      if (kind !== 'listing') expect(data).toBe(bytes);
      else expect(toText(data).replaceAll('\n\r\0', ' ')).toMatch(/^(\d[\x07\t -~]{0,253}\r\n)*$/);
    }),
    1000,
  );
});

test('any bytes give a program or a reason, in words that are safe to show', () => {
  holds(
    fc.property(anyBytes, (bytes) => {
      const result = resultOrRefusal(() => importProgram(bytes));
      const said = typeof result === 'string' ? [result] : result.notes.map(({ message }) => message);
      for (const message of said) expect(message).toMatch(/^\P{C}+\.$/u);
    }),
    1000,
  );
});

test('a paste holds only keys that can be typed, and any change is noted', () => {
  holds(
    fc.property(fc.string({ unit: 'binary' }), (pasted) => {
      const { text, notes } = cleanPaste(pasted);
      expect(text).toMatch(/^[\x07\t\r -~]*$/);
      if (notes.length === 0) expect(text).toBe(pasted.replace(/\r\n|[\n\v\x85\u2028\u2029]/g, '\r'));
    }),
  );
});

test('any host name gives a valid name that is free', () => {
  holds(
    fc.property(fc.string({ unit: 'binary' }), fc.nat(12), (hostName, clashes) => {
      const names: string[] = [];
      for (let i = 0; i <= clashes; i++) names.push(storedName(hostName, (name) => names.includes(name)));
      expect([...new Set(names)].filter(isStoredName)).toHaveLength(clashes + 1);
    }),
  );
});
