import type { Double } from '../../src/engine/numbers/system.ts';
import { DOUBLE, SINGLE, type Warn } from '../../src/engine/numbers/types.ts';
import * as random from './arguments.ts';
import { outcomeOf, show, withResult, type Comparison, type Range } from './comparison.ts';
import type { Subject } from './subject.ts';

type Source<T> = Record<Range, () => T>;

const SINGLES: Source<number> = {
  whole: random.single,
  everyday: random.everydaySingle,
  awkward: random.awkwardSingle,
};
const DOUBLES: Source<Double> = {
  whole: random.double,
  everyday: random.everydayDouble,
  awkward: random.awkwardDouble,
};
const INTEGERS: Source<number> = {
  whole: () => random.between(-32768, 32767),
  everyday: random.integer,
  awkward: () => random.pick(-32768, 32767, -1, 0, 1, 128, -256, 256, random.integer()),
};
const POSITIVE: Source<number> = { ...SINGLES, whole: () => Math.abs(random.single()) };
const EXPONENTS: Source<number> = {
  ...SINGLES,
  whole: () => random.pick(random.single(), random.single(-26, 7)),
  awkward: () => random.pick(random.awkwardSingle(), Math.fround(random.pick(88, -88, 45380) + random.single(-4, 6))),
};
const nearHalf = (): number => random.integer() / random.pick(2, 0.5) + random.pick(0, random.real(-40, -1));
const SINGLE_HALVES: Source<number> = {
  ...SINGLES,
  awkward: () => random.pick(random.awkwardSingle(), Math.fround(nearHalf())),
};
const DOUBLE_HALVES: Source<Double> = {
  ...DOUBLES,
  awkward: () => random.pick(random.awkwardDouble(), random.widen(nearHalf())),
};

/** The generator runs on from trial to trial: undisturbed in the everyday range, else reseeded now and then. */
function randomNumbers(subject: Subject): Comparison {
  const generator = new subject.numbers.RandomGenerator();
  return {
    name: 'RND',
    statement: subject.hasRandomize ? 'R=RND(X):IF Y=0 THEN 30 ELSE RANDOMIZE X%:R=RND(0)' : 'R=RND(X)',
    trial(probe, range) {
      const x = range === 'everyday' || random.between(0, 3) ? 1 : SINGLES[range]();
      const reseed = range === 'everyday' || !subject.hasRandomize || random.between(0, 7) ? 0 : 1;
      const seed = INTEGERS[range]();
      const theirs = withResult(probe.performAgain({ X: x, Y: reseed, 'X%': seed }), probe, 'R');
      generator.next(x);
      if (reseed) generator.randomize(seed);
      return { input: [x, reseed, seed], theirs, ours: show(generator.next(0)) };
    },
  };
}

const order = (difference: number): number => 0 - Number(difference < 0) - 2 * Number(difference === 0);
const signed = (word: number): number => (word << 16) >> 16;

export function calculations(subject: Subject): Comparison[] {
  const { numbers, addressOf, derailsExp } = subject;

  /** `statement` assigns to R, R# or R% from X and Y, which are of one type. */
  function calculation<T extends Double>(
    name: string,
    statement: string,
    source: Source<T>,
    routine: (x: T, y: T, warn: Warn) => Double,
    derails?: (x: T, y: T) => boolean,
  ): Comparison {
    const result = statement.slice(0, statement.indexOf('='));
    const suffix = /X([#%])/.exec(statement)?.[1] ?? '';
    return {
      name,
      statement,
      trial(probe, range) {
        let [x, y] = [source[range](), source[range]()];
        while (derails?.(x, y)) [x, y] = [source[range](), source[range]()];
        const theirs = withResult(probe.perform({ [`X${suffix}`]: x, [`Y${suffix}`]: y }), probe, result);
        return { input: [x, y], theirs, ours: outcomeOf(subject, (warn) => show(routine(x, y, warn))) };
      },
    };
  }

  function builtIn(
    name: 'sin' | 'cos' | 'tan' | 'atn' | 'exp' | 'log' | 'sqr',
    source: Source<number>,
    derails?: (x: number) => boolean,
  ): Comparison {
    const keyword = name.toUpperCase();
    const routine: (x: number, warn: Warn) => number = numbers[name];
    return calculation(keyword, `R=${keyword}(X)`, source, (x, _, warn) => routine(x, warn), derails);
  }

  const { addDouble, addSingle, doubleToSingle, multiplyDouble, toAddress } = numbers;
  return [
    calculation('integer *', 'R=X%*Y%', INTEGERS, (x, y, warn) => numbers.multiplySingle(x, y, warn)),
    calculation('single +', 'R=X+Y', SINGLES, addSingle),
    calculation('single -', 'R=X-Y', SINGLES, (x, y, warn) => addSingle(x, -y, warn)),
    calculation('single *', 'R=X*Y', SINGLES, numbers.multiplySingle),
    calculation('single /', 'R=X/Y', SINGLES, numbers.divideSingle),
    calculation('single < =', 'R%=(X<Y)+2*(X=Y)', SINGLES, (x, y) => order(x - y)),
    calculation('double +', 'R#=X#+Y#', DOUBLES, addDouble),
    calculation('double -', 'R#=X#-Y#', DOUBLES, numbers.subtractDouble),
    calculation('double *', 'R#=X#*Y#', DOUBLES, multiplyDouble),
    calculation('double /', 'R#=X#/Y#', DOUBLES, numbers.divideDouble),
    calculation('double < =', 'R%=(X#<Y#)+2*(X#=Y#)', DOUBLES, (x, y) => order(subject.format.compare(x, y))),
    calculation('CDBL', 'R#=X', SINGLES, numbers.singleToDouble),
    calculation('CSNG', 'R=X#', DOUBLES, (x, _, warn) => doubleToSingle(x, warn)),
    calculation('CSNG of a product', 'R=X#*Z#', DOUBLES, (x, _, warn) =>
      doubleToSingle(multiplyDouble(x, numbers.singleToDouble(1), warn), warn),
    ),
    calculation('CINT single', 'R%=X', SINGLE_HALVES, numbers.singleToInteger),
    calculation('CINT double', 'R%=X#', DOUBLE_HALVES, (x, _, warn) => numbers.doubleToInteger(x, warn)),
    calculation('address single', `R%=${addressOf}`, SINGLE_HALVES, (x, _, warn) => signed(toAddress(x, SINGLE, warn))),
    calculation('address double', `R%=${addressOf.replace('X', 'X#')}`, DOUBLE_HALVES, (x, _, warn) =>
      signed(toAddress(x, DOUBLE, warn)),
    ),
    calculation('INT single', 'R=INT(X)', SINGLE_HALVES, (x) => Math.floor(x) + 0),
    calculation('FIX single', 'R=FIX(X)', SINGLE_HALVES, (x) => Math.trunc(x) + 0),
    calculation('INT double', 'R#=INT(X#)', DOUBLE_HALVES, numbers.intDouble),
    calculation('FIX double', 'R#=FIX(X#)', DOUBLE_HALVES, numbers.fixDouble),
    builtIn('sin', SINGLES),
    builtIn('cos', SINGLES),
    builtIn('tan', SINGLES),
    builtIn('atn', SINGLES),
    builtIn('exp', EXPONENTS, derailsExp),
    builtIn('log', POSITIVE),
    builtIn('sqr', POSITIVE),
    calculation('^', 'R=X^Y', EXPONENTS, numbers.power, (x, y) => derailsExp?.(y * Math.log(Math.abs(x))) ?? false),
    randomNumbers(subject),
  ];
}
