/** Rounded timings of single statements on the originals. */
import type { Dialect } from '../../compiler/dialect.ts';

const keywordStates = { '^': 97_000, SIN: 44_000, COS: 46_000, TAN: 97_000, ATN: 66_000, EXP: 50_000, SQR: 98_000 };

export const PACE_5: Dialect['pace'] = { factor: 0.78, keywordStates };
export const PACE_4: Dialect['pace'] = { factor: 0.92, keywordStates };
