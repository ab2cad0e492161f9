import * as arithmetic from '../../src/engine/numbers/arithmetic.ts';
import * as functions from '../../src/engine/numbers/functions.ts';
import { RandomGenerator } from '../../src/engine/numbers/random.ts';
import { DOUBLE, SINGLE, type Warn } from '../../src/engine/numbers/types.ts';
import * as random from './arguments.ts';
import { outcomeOf, show, withResult, type Comparison, type Range } from './comparison.ts';

type Source = Record<Range, () => number>;

const SINGLES: Source = { whole: random.single, everyday: random.everydaySingle, awkward: random.awkwardSingle };
const DOUBLES: Source = { whole: random.double, everyday: random.everydayDouble, awkward: random.awkwardDouble };
const INTEGERS: Source = {
  whole: () => random.between(-32768, 32767),
  everyday: random.integer,
  awkward: () => random.pick(-32768, 32767, -1, 0, 1, 128, -256, 256, random.integer()),
};
const POSITIVE: Source = { ...SINGLES, whole: () => Math.abs(random.single()) };
const EXPONENTS: Source = {
  ...SINGLES,
  whole: () => random.pick(random.single(), random.single(-26, 7)),
  awkward: () => random.pick(random.awkwardSingle(), Math.fround(random.pick(88, -88, 45380) + random.single(-4, 6))),
};
const NEAR_HALVES: Source = {
  ...DOUBLES,
  awkward: () => random.pick(random.awkwardDouble(), random.integer() / 2 + random.double(-40, -1)),
};

/** `statement` assigns to R, R# or R% from X and Y, which are of one type. */
function calculation(
  name: string,
  statement: string,
  source: Source,
  routine: (x: number, y: number, warn: Warn) => number,
): Comparison {
  const result = statement.slice(0, statement.indexOf('='));
  const suffix = /X([#%])/.exec(statement)?.[1] ?? '';
  return {
    name,
    statement,
    trial(original, range) {
      const [x, y] = [source[range](), source[range]()];
      const theirs = withResult(original.perform({ [`X${suffix}`]: x, [`Y${suffix}`]: y }), original, result);
      return { input: [x, y], theirs, ours: outcomeOf((warn) => show(routine(x, y, warn))) };
    },
  };
}

function builtIn(name: Exclude<keyof typeof functions, 'power'>, source: Source): Comparison {
  const keyword = name.toUpperCase();
  return calculation(keyword, `R=${keyword}(X)`, source, (x, _, warn) => functions[name](x, warn));
}

/** The generator runs on from trial to trial: undisturbed in the everyday range, else reseeded now and then. */
function randomNumbers(): Comparison {
  const generator = new RandomGenerator();
  return {
    name: 'RND, RANDOMIZE',
    statement: 'R=RND(X):IF Y=0 THEN 30 ELSE RANDOMIZE X%:R=RND(0)',
    trial(original, range) {
      const x = range === 'everyday' || random.between(0, 3) ? 1 : SINGLES[range]();
      const reseed = range === 'everyday' || random.between(0, 7) ? 0 : 1;
      const seed = INTEGERS[range]();
      const theirs = withResult(original.performAgain({ X: x, Y: reseed, 'X%': seed }), original, 'R');
      generator.next(x);
      if (reseed) generator.randomize(seed);
      return { input: [x, reseed, seed], theirs, ours: show(generator.next(0)) };
    },
  };
}

const order = (x: number, y: number): number => 0 - Number(x < y) - 2 * Number(x === y);
const { addDouble, addSingle, doubleToSingle, multiplyDouble, toAddress } = arithmetic;

export const CALCULATIONS: Comparison[] = [
  calculation('integer *', 'R=X%*Y%', INTEGERS, (x, y) => Math.fround(x * y) + 0),
  calculation('single +', 'R=X+Y', SINGLES, addSingle),
  calculation('single -', 'R=X-Y', SINGLES, (x, y, warn) => addSingle(x, -y, warn)),
  calculation('single *', 'R=X*Y', SINGLES, arithmetic.multiplySingle),
  calculation('single /', 'R=X/Y', SINGLES, arithmetic.divideSingle),
  calculation('single < =', 'R%=(X<Y)+2*(X=Y)', SINGLES, order),
  calculation('double +', 'R#=X#+Y#', DOUBLES, addDouble),
  calculation('double -', 'R#=X#-Y#', DOUBLES, (x, y, warn) => addDouble(x, -y, warn)),
  calculation('double *', 'R#=X#*Y#', DOUBLES, multiplyDouble),
  calculation('double /', 'R#=X#/Y#', DOUBLES, arithmetic.divideDouble),
  calculation('double < =', 'R%=(X#<Y#)+2*(X#=Y#)', DOUBLES, order),
  calculation('CSNG', 'R=X#', DOUBLES, (x, _, warn) => doubleToSingle(x, warn)),
  calculation('CSNG of a product', 'R=X#*Z#', DOUBLES, (x, _, warn) =>
    doubleToSingle(multiplyDouble(x, 1, warn), warn),
  ),
  calculation('CINT single', 'R%=X', SINGLES, arithmetic.singleToInteger),
  calculation('CINT double', 'R%=X#', NEAR_HALVES, (x, _, warn) => arithmetic.doubleToInteger(x, warn)),
  calculation(
    'address single',
    'R%=VAL(OCT$(X)+"Q")',
    SINGLES,
    (x, _, warn) => (toAddress(x, SINGLE, warn) << 16) >> 16,
  ),
  calculation(
    'address double',
    'R%=VAL(OCT$(X#)+"Q")',
    DOUBLES,
    (x, _, warn) => (toAddress(x, DOUBLE, warn) << 16) >> 16,
  ),
  calculation('INT single', 'R=INT(X)', SINGLES, (x) => Math.floor(x) + 0),
  calculation('FIX single', 'R=FIX(X)', SINGLES, (x) => Math.trunc(x) + 0),
  calculation('INT double', 'R#=INT(X#)', NEAR_HALVES, arithmetic.intDouble),
  calculation('FIX double', 'R#=FIX(X#)', NEAR_HALVES, arithmetic.fixDouble),
  builtIn('sin', SINGLES),
  builtIn('cos', SINGLES),
  builtIn('tan', SINGLES),
  builtIn('atn', SINGLES),
  builtIn('exp', EXPONENTS),
  builtIn('log', POSITIVE),
  builtIn('sqr', POSITIVE),
  calculation('^', 'R=X^Y', EXPONENTS, functions.power),
  randomNumbers(),
];
