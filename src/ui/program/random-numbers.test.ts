import { expect, test } from 'vitest';
import { isUnseeded } from './random-numbers.ts';

test.each([
  ['10 A=INT(RND(1)*6)', true],
  ['10 A=RND-1', true],
  ['10 REM NO RANDOMIZE\n20 IFRND>.5THEN10', true],
  ['10 RANDOMIZE\n20 A=RND', false],
  ['10 INPUT S:A=RND(-S)', false],
  ['10 PRINT "RND"', false],
])('%j repeats its numbers: %s', (listing, repeats) => expect(isUnseeded(listing)).toBe(repeats));
