import { mbf4, mbf5 } from '../../numbers/mbf/index.ts';
import type { Syntax } from '../../program/syntax.ts';
import { Token } from '../../program/tokens.ts';
import { SHORT_NAMES } from '../short-names.ts';
import { KEYWORDS_4, KEYWORDS_5 } from './keywords.ts';
import { LONG_NAMES } from './long-names.ts';
import { MEMORY_4, MEMORY_5 } from './memory-maps.ts';

const AMPERSAND = 0x26;

const RADIX_CONSTANTS: Pick<Syntax, 'startsRadixConstant' | 'spellHex' | 'spellOctal'> = {
  startsRadixConstant: (text, at) => text[at] === AMPERSAND,
  spellHex: (digits) => `&H${digits}`,
  spellOctal: (digits) => `&O${digits}`,
};

export const SYNTAX_5: Syntax = {
  ...RADIX_CONSTANTS,
  keywords: KEYWORDS_5,
  names: LONG_NAMES,
  numbers: mbf5,
  memoryMap: MEMORY_5,
  longestLine: 255,
  continuation: '\n\r',
  spacedJump(text) {
    const match = /^GO (?:TO|SUB)/i.exec(text);
    return match ? { token: /B$/i.test(match[0]) ? Token.GOSUB : Token.GOTO, length: match[0].length } : undefined;
  },
};

export const SYNTAX_4: Syntax = {
  ...RADIX_CONSTANTS,
  keywords: KEYWORDS_4,
  names: SHORT_NAMES,
  numbers: mbf4,
  memoryMap: MEMORY_4,
  longestLine: 254,
  continuation: '\n\r\0',
  spacedJump: (text) => (/^GO TO/i.test(text) ? { token: Token.GOTO, length: 5 } : undefined),
};
