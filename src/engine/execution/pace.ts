/** How long Intel's original takes, in clock states of its 8080. The figures are rounded timings of single statements. */
import { Char, isLetter } from '../characters.ts';
import type { Basic } from '../compiler/dialect.ts';
import type { Spelling } from '../program/keywords.ts';
import { afterToken, firstToken } from '../program/scan.ts';
import { isConstant, Token, tokenAt } from '../program/tokens.ts';
import type { ColdCode } from '../runtime/compiled.ts';

const STATEMENT = 400;
const LETTER = 1800;
const CONSTANT = 1500;
const BRACKET = 3000;
const LITERAL = 6000;
const OTHER_KEYWORD = 1000;

const KEYWORD_STATES: Partial<Record<Spelling, number>> = {
  '+': 2500,
  '-': 2500,
  '*': 6500,
  '/': 10_000,
  '^': 100_000,
  '\\': 8000,
  MOD: 8000,
  '<': 3000,
  '>': 3000,
  AND: 5000,
  OR: 5000,
  SIN: 100_000,
  COS: 100_000,
  TAN: 90_000,
  ATN: 80_000,
  EXP: 46_000,
  LOG: 46_000,
  SQR: 55_000,
  RND: 5000,
  INT: 3000,
  STR$: 25_000,
  VAL: 45_000,
  FN: 10_000,
  FOR: 10_000,
  NEXT: 3000,
  READ: 28_000,
  PRINT: 10_000,
  USING: 55_000,
};

const PASSED_OVER = [Token.REM, Token.DATA, Token.DIM, Token.DEF, Token.ELSE];

export function statesOf({ memory: { bytes }, dialect }: Basic, { address, end }: ColdCode): number {
  const { factor = 1, keywordStates = {} } = dialect.pace ?? {};
  let states = STATEMENT;
  let ownStates = 0;
  const start = bytes[address] ? address + 1 : firstToken(bytes, address);
  for (let at = start; at >= 0 && at < end && !PASSED_OVER.includes(bytes[at]); at = afterToken(bytes, at)) {
    const byte = bytes[at];
    const keyword = dialect.keywords.spellingOf(tokenAt(bytes, at));
    if (keyword && keywordStates[keyword]) ownStates += keywordStates[keyword];
    else if (keyword) states += KEYWORD_STATES[keyword] ?? OTHER_KEYWORD;
    else if (isLetter(byte)) states += LETTER;
    else if (isConstant(byte)) states += CONSTANT;
    else if (byte === Char.quote) states += LITERAL;
    else if (byte === '('.charCodeAt(0)) states += BRACKET;
  }
  return states * factor + ownStates;
}
