import { isDigit } from '../../characters.ts';
import { IEEE } from '../../numbers/ieee/index.ts';
import { findRadix } from '../../numbers/ieee/read-radix.ts';
import { Scanner } from '../../numbers/scanner.ts';
import type { Syntax } from '../../program/syntax.ts';
import { CRUNCHED_TEXT, spacedJump } from '../crunched-text.ts';
import { SHORT_NAMES } from '../short-names.ts';
import { INTEL_KEYWORDS } from './keywords.ts';
import { INTEL_MEMORY } from './memory-map.ts';

export const INTEL_SYNTAX: Syntax = {
  ...CRUNCHED_TEXT,
  keywords: INTEL_KEYWORDS,
  names: SHORT_NAMES,
  numbers: IEEE,
  memoryMap: INTEL_MEMORY,
  longestLine: 254,
  // The return that a terminal needs, and a NUL for its time.
  continuation: '\n\r\0',
  tabReplacesBlank: true,
  // Any distance apart if in capitals after the G, and else with one blank and only for GO TO.
  keywordAt: (text, at) =>
    spacedJump(/^[Gg](?:O +(?:TO|SUB)|[Oo] [Tt][Oo])/, text, at) ?? INTEL_KEYWORDS.speltAt(text, at),
  startsRadixConstant: (text, at) => isDigit(text[at]) && findRadix(new Scanner(text, at, text.length)) !== 10,
  spellHex: (digits) => `0${digits}H`,
  spellOctal: (digits) => `${digits}Q`,
};
