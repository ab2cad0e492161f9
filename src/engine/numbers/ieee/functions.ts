export { exp, log, power, sqr } from './exponential.ts';
export { atn, cos, sin, tan } from './trig.ts';
