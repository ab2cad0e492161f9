/** The numbers of Microsoft's BASIC-80. See docs/reference/numbers-microsoft.md. */
import type { NumberSystem } from '../system.ts';
import * as convert from './convert.ts';
import { signedSum } from './double-add.ts';
import { divideDoubleChecked, divideDoubleWrapping, multiplyDouble } from './double.ts';
import {
  expByDecay,
  expByPowerOfTwo,
  exponentialsBy,
  log2ByRatio,
  log2BySeries,
  type ExponentialRules,
} from './exponential.ts';
import { formatNumber, printField, type PrintingRules } from './format.ts';
import { readSingle, writeSingle } from './layout.ts';
import { RandomGenerator } from './random.ts';
import { readNumber, type ReadingRules } from './read.ts';
import { addSingle, divideSingleChecked, divideSingleWrapping, multiplySingle } from './single.ts';
import { tenthByDivision, tenthBySeries } from './tens.ts';
import { sineBySize, sineFromQuarter, trigBy, type TrigRules } from './trig.ts';
import { decodeDouble, readDouble, singleToDouble, type Wide, writeDouble } from './wide.ts';

interface Rules extends ExponentialRules, TrigRules, ReadingRules, PrintingRules {
  /** The bits of a double subtraction's guard byte that are kept, though with the wrong sign. */
  subtractionGuard: number;
}

/** Each version has its own routines for these. */
type Own = 'divideDouble' | `${string}ToInteger` | 'toAddress' | 'intDouble' | 'fixDouble';

/** What the two versions have in common, or tell apart by their rules. */
function routinesBy(rules: Rules): Omit<NumberSystem<Wide>, Own> {
  const { subtractionGuard } = rules;
  return {
    readSingle,
    writeSingle,
    readDouble,
    writeDouble,
    addSingle,
    multiplySingle,
    addDouble: (a, b, warn) => signedSum(a, b, b.sign, subtractionGuard, warn),
    subtractDouble: (a, b, warn) => signedSum(a, b, b.sign ^ 1, subtractionGuard, warn),
    multiplyDouble,
    singleToDouble,
    doubleToSingle: convert.doubleToSingle,
    divideSingle: rules.divideSingle,
    ...exponentialsBy(rules),
    ...trigBy(rules),
    RandomGenerator,
    readNumber: (bytes, start, end, mode, warn) => readNumber(rules, bytes, start, end, mode, warn),
    formatNumber: (value, type) => formatNumber(rules, value, type),
    printField: (sink, value, type, field) => printField(rules, sink, value, type, field),
  };
}

export const mbf5: NumberSystem<Wide> = {
  ...routinesBy({
    subtractionGuard: 0,
    divideSingle: divideSingleChecked,
    sine: sineBySize,
    log2: log2ByRatio,
    exp: expByPowerOfTwo,
    wholePowerLimit: 2 ** 24,
    tenth: tenthBySeries,
    acceptsLowerCase: true,
    skipsLeadingBlanks: true,
    lettersAfterKeywordE: 'LQ',
    keepsDoubleAtE: true,
    roundsAtPercent: true,
    longExponent: 127,
    leastScaledDouble: decodeDouble(0xb2635fa9, 0x319fffe1),
    mostPlaces: 15,
    starsFillTrailingSign: false,
    losesPointAfterZeros: false,
  }),
  divideDouble: divideDoubleChecked,
  singleToInteger: convert.roundSingle,
  doubleToInteger: convert.roundDouble,
  toAddress: convert.roundToAddress,
  intDouble: convert.intDouble,
  fixDouble: convert.fixBy(convert.intDouble),
};

export const mbf4: NumberSystem<Wide> = {
  ...routinesBy({
    subtractionGuard: 0xff,
    divideSingle: divideSingleWrapping,
    sine: sineFromQuarter,
    log2: log2BySeries,
    exp: expByDecay,
    wholePowerLimit: Infinity,
    tenth: tenthByDivision,
    acceptsLowerCase: false,
    skipsLeadingBlanks: false,
    lettersAfterKeywordE: 'L',
    keepsDoubleAtE: false,
    roundsAtPercent: false,
    longExponent: 50,
    leastScaledDouble: decodeDouble(0xb2635fa9, 0x319ffffd),
    mostPlaces: 2,
    starsFillTrailingSign: true,
    losesPointAfterZeros: true,
  }),
  divideDouble: divideDoubleWrapping,
  singleToInteger: convert.floorSingle,
  doubleToInteger: convert.floorDouble,
  toAddress: convert.floorToAddress,
  intDouble: convert.intDoubleNarrowing,
  fixDouble: convert.fixBy(convert.intDoubleNarrowing),
};
