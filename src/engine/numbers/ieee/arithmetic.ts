export { doubleToInteger, doubleToSingle, fixDouble, intDouble, singleToInteger, toAddress } from './convert.ts';
export { addDouble } from './double-add.ts';
export { divideDouble, limitDouble, multiplyDouble } from './double.ts';
export { addSingle, BELOW_ONE, divideSingle, limitSingle, multiplySingle, TOP_BINADE } from './single.ts';
export { divideByZero } from './warnings.ts';
