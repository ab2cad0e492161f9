import { mbf4, mbf5 } from '../../numbers/mbf/index.ts';
import type { Syntax } from '../../program/syntax.ts';
import { CRUNCHED_TEXT, spacedJump } from '../crunched-text.ts';
import { SHORT_NAMES } from '../short-names.ts';
import { KEYWORDS_4, KEYWORDS_5 } from './keywords.ts';
import { LONG_NAMES } from './long-names.ts';
import { MEMORY_4, MEMORY_5 } from './memory-maps.ts';
import { WHOLE_WORDS } from './whole-words.ts';

const AMPERSAND = 0x26;

const RADIX_CONSTANTS: Pick<Syntax, 'startsRadixConstant' | 'spellHex' | 'spellOctal'> = {
  startsRadixConstant: (text, at) => text[at] === AMPERSAND,
  spellHex: (digits) => `&H${digits}`,
  spellOctal: (digits) => `&O${digits}`,
};

export const SYNTAX_5: Syntax = {
  ...RADIX_CONSTANTS,
  ...WHOLE_WORDS,
  keywords: KEYWORDS_5,
  names: LONG_NAMES,
  numbers: mbf5,
  memoryMap: MEMORY_5,
  longestLine: 255,
  continuation: '\n\r',
  tabReplacesBlank: true,
};

export const SYNTAX_4: Syntax = {
  ...RADIX_CONSTANTS,
  ...CRUNCHED_TEXT,
  keywords: KEYWORDS_4,
  names: SHORT_NAMES,
  numbers: mbf4,
  memoryMap: MEMORY_4,
  longestLine: 254,
  continuation: '\n\r\0',
  tabReplacesBlank: false,
  keywordAt: (text, at) => spacedJump(/^GO TO/i, text, at) ?? KEYWORDS_4.speltAt(text, at),
};
