import type { Warn } from '../types.ts';
import { silent } from '../warnings.ts';
import { addAlike } from './double-add.ts';
import { divideDoubleWrapping, multiplyDouble } from './double.ts';
import { divideSingleChecked } from './single.ts';
import { decodeDouble, doubleOverflow, singleToDouble, Wide } from './wide.ts';

const TEN = singleToDouble(10);
const ONE_TENTH = decodeDouble(0x7d4ccccc, 0xcccccccd);
/** Below this exponent byte, the last terms of the series would underflow. */
const LEAST_FOR_SERIES = 65;

function shifted(x: Wide, places: number): Wide {
  return new Wide(x.sign, x.exponent + places, x.high, x.low);
}

export function singleTenth(x: number): number {
  return divideSingleChecked(x, 10, silent);
}

/** 8x + 2x, which overflows only if it must. */
export function doubleTimesTen(x: Wide, warn: Warn): Wide {
  if (x.exponent === 0) return x;
  return x.exponent > 252 ? doubleOverflow(x.sign, warn) : addAlike(shifted(x, 3), shifted(x, 1), warn);
}

/** 4.51's way to move a double's decimal point. */
export function tenthByDivision(x: Wide): Wide {
  return divideDoubleWrapping(x, TEN, silent);
}

/** 5.21's way: 3x/32 × (1 + 1/16 + 1/256 + ...), rounded at each of 16 terms. */
export function tenthBySeries(x: Wide): Wide {
  if (x.exponent < LEAST_FOR_SERIES) return multiplyDouble(x, ONE_TENTH, silent);
  const first = addAlike(shifted(x, -1), shifted(x, -2), silent);
  let total = first;
  for (let places = 4; places <= 56; places += 4) total = addAlike(total, shifted(first, -places), silent);
  return shifted(total, -3);
}
