// The expected values were recorded from the originals: 5.21's, then 4.51's.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { outcomes, single } from './test-outcome.ts';

const CASES = [
  ['sin', 0, 0, 0],
  ['sin', 0.00001, 0.00001, 0.000010018062],
  ['sin', 0.75, 0.6816388, 0.6816387],
  ['sin', -2, -0.9092975, -0.90929747],
  ['sin', 4, -0.7568024, -0.7568024],
  ['sin', 100, -0.50636756, -0.5063675],
  ['sin', 10000000000, 0, 0],
  ['cos', 0, 1.0000001, 1],
  ['cos', 1, 0.5403023, 0.5403022],
  ['cos', -1.5707964, 0, 0],
  ['cos', 1e-9, 1.0000001, 1],
  ['cos', 300, -0.022097113, -0.022097113],
  ['tan', 0.5, 0.5463025, 0.54630244],
  ['tan', -1.5, -14.101413, -14.101418],
  ['tan', 10000000000, 'Division by zero -1.7014117e+38', 'Division by zero!'],
  ['tan', -10000000000, 'Division by zero 1.7014117e+38', 'Division by zero!'],
  ['tan', 16777856, 'Division by zero 1.7014117e+38', 'Division by zero!'],
  ['atn', 0, 0, 0],
  ['atn', 1e-30, 1e-30, 1e-30],
  ['atn', 0.0001, 0.0001, 0.0001],
  ['atn', -0.5, -0.4636476, -0.4636476],
  ['atn', 1, 0.78539824, 0.78539824],
  ['atn', -3, -1.2490458, -1.2490458],
  ['atn', 1e38, 1.5707964, 1.5707964],
  ['log', 1, 0, 0],
  ['log', 0.75, -0.2876821, -0.28768194],
  ['log', 0.9999999, -8.044049e-8, 8.262958e-8],
  ['log', 2, 0.6931472, 0.6931472],
  ['log', 10, 2.3025851, 2.3025851],
  ['log', 3e-39, -88.7022, -88.7022],
  ['log', 0, 'Illegal function call!', 'Illegal function call!'],
  ['log', -1, 'Illegal function call!', 'Illegal function call!'],
  ['exp', 0, 1, 1],
  ['exp', 1, 2.7182817, 2.718282],
  ['exp', -1e-8, 1, 1],
  ['exp', -4e-8, 1, 1],
  ['exp', 0.75, 2.1169999, 2.117],
  ['exp', -10, 0.000045399927, 0.00004539993],
  ['exp', 87.3, 8.201805e37, 8.2017825e37],
  ['exp', 87.4, 'Overflow 1.7014117e+38', 'Overflow!'],
  ['exp', -88.5, 3.672298e-39, 3.672308e-39],
  ['exp', -89, 0, 0],
  ['exp', -1.5e38, 'Overflow 0', 'Overflow!'],
  ['sqr', 0, 0, 0],
  ['sqr', 2, 1.4142135, 1.4142135],
  ['sqr', 9, 3, 3],
  ['sqr', 25, 5, 5.000001],
  ['sqr', 49, 7, 7.0000014],
  ['sqr', 1e-30, 9.999995e-16, 9.999987e-16],
  ['sqr', 1e38, 10000004000000000000, 10000020000000000000],
  ['sqr', -1, 'Illegal function call!', 'Illegal function call!'],
] as const;

it.each(CASES)('%s(%d)', (name, x, ...expected) => {
  expect(outcomes((numbers, warn) => numbers[name](single(x), warn))).toEqual(expected);
});

it('compiles every formula, since a fault would only fall back to slow JavaScript', async () => {
  const modules = vi.spyOn(WebAssembly, 'Module').mockImplementation(function (bytes) {
    expect.soft(WebAssembly.validate(bytes)).toBe(true);
    throw new Error('Only checking');
  });
  vi.resetModules();
  await import('./index.ts');
  expect(modules).toHaveBeenCalled();
  modules.mockRestore();
});

describe('without WebAssembly', () => {
  afterEach(() => void vi.unstubAllGlobals());

  it('gives the same results', async () => {
    vi.stubGlobal('WebAssembly', undefined);
    vi.resetModules();
    const plain = await import('./test-outcome.ts');
    for (const [name, x, ...expected] of CASES) {
      expect(plain.outcomes((numbers, warn) => numbers[name](single(x), warn))).toEqual(expected);
    }
  });
});
