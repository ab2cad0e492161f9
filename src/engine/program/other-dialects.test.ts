import { expect, test } from 'vitest';
import { MODELS } from '../../../test/support/console.ts';
import { toBytes, wordBytes } from '../bytes.ts';
import { encipher } from './cipher.ts';
import { ownerMessage, ownerOf } from './other-dialects.ts';

function image(address: number, ...lines: string[]): Uint8Array {
  const stored = lines.flatMap((tokens, i) => {
    address += tokens.length + 5;
    return [...wordBytes(address), ...wordBytes(10 * (i + 1)), ...toBytes(tokens), 0];
  });
  return Uint8Array.from([0xff, ...stored, 0, 0]);
}

test.each([
  ['isis', image(0x9942, '\x91 "HI"')],
  ['mbasic5', image(0x61ca, '\x91 "HI"')],
  ['mbasic5', image(0x73a0, '\x82 I\xf0\x12 \xce \x14', '\x91 I')],
  ['mbasic5', image(0x61f6, 'A\xf0\x12', '\x91 \x1c\xcd\xcc;"\xe7"')],
  ['mbasic5', Uint8Array.of(...image(0x61bd, 'A\xf0\x12', '\x91', '\x81'), ...new Uint8Array(999).fill(0xcd))],
  ['mbasic5', image(0x4998, '\xb4\xf2 A', '\xb5')],
  ['mbasic4', image(0x4998, 'A\xf0\x12', '\x91 "\xb4"')],
  [undefined, image(0x126e, 'A\xe7\x12')],
])('a file is known to be for %s by its first link and its tokens', (machine, bytes) => {
  expect(ownerOf(bytes)).toMatchObject({ name: expect.any(String) });
  expect(ownerOf(bytes).machine).toBe(machine);
});

test("the tokens that tell 5.21 from 4.51 are those of the dialects' own tables", () => {
  const { all } = MODELS.mbasic5.dialect.keywords;
  const tells = (token) => ownerOf(image(0x4998, 'A\xf0\x12', String.fromCharCode(token))).machine === 'mbasic5';
  const ofOneByte = Object.keys(all).filter((spelling) => all[spelling].token <= 0xff);
  expect(ofOneByte.filter((spelling) => tells(all[spelling].token))).toEqual(
    ofOneByte.filter((spelling) => !MODELS.mbasic4.dialect.keywords.all[spelling]),
  );
});

test("a protected file is 5.21's if it deciphers to a program", () => {
  const owner = ownerOf(encipher(image(0x61ca, '\x91 "HI"', '\x81')));
  expect(owner).toMatchObject({ machine: 'mbasic5', isProtected: true });
  expect(ownerMessage(owner)).toMatch(/protected program of Microsoft's BASIC-80 5.21\. Choose the machine mbasic5/);
});
