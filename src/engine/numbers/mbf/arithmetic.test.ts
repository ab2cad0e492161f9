// The expected values were recorded from the originals: 5.21's, then 4.51's.
import { expect, it } from 'vitest';
import { double, outcomes, single } from './test-outcome.ts';
import { compareDouble } from './wide.ts';

const SINGLE = { '+': 'addSingle', '*': 'multiplySingle', '/': 'divideSingle', '^': 'power' } as const;
const DOUBLE = { '+': 'addDouble', '-': 'subtractDouble', '*': 'multiplyDouble', '/': 'divideDouble' } as const;

it.each([
  [0.1, '+', 0.2, 0.3, 0.3],
  [16777216, '+', 1, 16777218, 16777218],
  [-16777216, '+', -1, -16777218, -16777218],
  [1, '+', -4e-8, 1, 1],
  [1.5, '+', -5.9605554e-8, 1.5, 1.5],
  [1e38, '+', 1e38, 'Overflow 1.7014117e+38', 'Overflow!'],
  [-1e38, '+', -1e38, 'Overflow -1.7014117e+38', 'Overflow!'],
  [5e-39, '+', -3e-39, 0, 0],
  [3e-39, '+', 3.1e-39, 6.1e-39, 6.1e-39],
  [5, '+', -5, 0, 0],
  [4097, '*', 4097, 16785410, 16785410],
  [0.1, '*', -3, -0.3, -0.3],
  [1e38, '*', 1, 'Overflow 1.7014117e+38', 'Overflow!'],
  [-1e38, '*', 0.75, -7.5e37, -7.5e37],
  [1e-20, '*', 1e-19, 0, 0],
  [1e-19, '*', 3e-20, 3e-39, 3e-39],
  [0, '*', -1, 0, 0],
  [1, '/', 3, 0.33333334, 0.33333334],
  [-1, '/', 0, 'Division by zero -1.7014117e+38', 'Division by zero!'],
  [1e38, '/', 0.9, 'Overflow 1.7014117e+38', 1.1111111e38],
  [-1e38, '/', 0.55, 'Overflow 1.7014117e+38', 0],
  [-1e38, '/', 0.3, 'Overflow 1.7014117e+38', 'Overflow!'],
  [1.6e38, '/', 0.3, 'Overflow 1.7014117e+38', 4.6059563e-39],
  [-1e38, '/', 0.1, 'Overflow -1.7014117e+38', 'Overflow!'],
  [1e-38, '/', 2, 0, 0],
  [3e-38, '/', 2, 1.5e-38, 1.5e-38],
  [2, '^', 3, 8, 8],
  [7, '^', 2, 49, 49.00002],
  [-3, '^', 3, -27.000002, -27.000015],
  [-3, '^', -2, 0.11111111, 0.11111108],
  [-8, '^', 0.5, 'Illegal function call!', 'Illegal function call!'],
  [0, '^', 0, 1, 1],
  [0, '^', -1, 'Division by zero 1.7014117e+38', 'Division by zero!'],
  [0, '^', 2, 0, 0],
  [-1, '^', 16777218, 'Illegal function call!', -1],
  [10, '^', 38, 'Overflow 1.7014117e+38', 'Overflow!'],
  [-10, '^', 39, 'Overflow -1.7014117e+38', 'Overflow!'],
  [1e30, '^', 1e38, 'Overflow 1.7014117e+38', 'Overflow!'],
  [1e30, '^', -1e38, 'Overflow 0', 'Overflow!'],
] as const)('single %d %s %d', (a, operator, b, ...expected) => {
  expect(outcomes((numbers, warn) => numbers[SINGLE[operator]](single(a), single(b), warn))).toEqual(expected);
});

it.each([
  ['7d4cccccccccccd0', '+', '8033333333333330', '804cccccccccccca', '804cccccccccccca'],
  ['8100000000000000', '+', '4900000000000000', '8100000000000001', '8100000000000001'],
  ['8100000000000000', '+', '4800000000000000', '8100000000000000', '8100000000000000'],
  ['ff16769950b50d88', '+', 'ff16769950b50d88', 'Overflow ff7fffffffffffff', 'Overflow!'],
  ['81ffffffffffffff', '+', 'c980000000000000', 'c980000000000000', 'c980000000000000'],
  ['817fffffffffffff', '+', '4900000000000000', '8200000000000000', '8200000000000000'],
  ['00123456789abcde', '+', '8280000000000000', '8280000000000000', '8280000000000000'],
  ['8100000000000000', '-', '7d4ccccccccccccd', '8066666666666668', '806666666666666a'],
  ['8140000000000000', '-', '7a23d70a3d70a3d7', '813eb851eb851eb9', '813eb851eb851eba'],
  ['8100000000000001', '-', '8100000000000000', '4a00000000000000', '4a00000000000000'],
  ['8100000000000000', '-', '8240000000000000', '8280000000000000', '8280000000000000'],
  ['0159c7dced53c720', '-', '0102ab1e27ff1118', 0, 0],
  ['8200000000000000', '-', '8200000000000000', 0, 0],
  ['7d4ccccccccccccd', '*', '8420000000000000', '8100000000000000', '8100000000000000'],
  ['7f2aaaaaaaaaaaab', '*', '7faaaaaaaaaaaaab', '7de38e38e38e38e4', '7de38e38e38e38e4'],
  ['9d00000008000000', '*', '9d00000008000000', 'b900000010000001', 'b900000010000001'],
  ['ff16769950b50d88', '*', '8180000000000000', 'Overflow ffffffffffffffff', 'Overflow!'],
  ['3e3ce50864921118', '*', '416c1e4a7db69560', 0, 0],
  ['8100000000000000', '/', '8240000000000000', '7f2aaaaaaaaaaaab', '7f2aaaaaaaaaaaab'],
  ['8280000000000000', '/', '8240000000000000', '80aaaaaaaaaaaaab', '80aaaaaaaaaaaaab'],
  ['8340000000000000', '/', '8240000000000000', '8200000000000000', '8200000000000000'],
  ['817ffffffffffffe', '/', '817fffffffffffff', '807fffffffffffff', '807fffffffffffff'],
  ['8180000000000000', '/', '0000000000000000', 'Division by zero ff7fffffffffffff', 'Division by zero!'],
  ['0000000000000000', '/', '7d4cccccccccccd0', 0, '031ffffffffffffe'],
  ['ff16769950b50d88', '/', 'ff16769950b50d88', 0, 0],
  ['ff16769950b50d88', '/', '8066666666666668', 'Overflow ff7fffffffffffff', 'ff272e71761e80cf'],
  ['ff16769950b50d88', '/', '800cccccccccccd0', 'Overflow ff7fffffffffffff', 0],
  ['ff16769950b50d88', '/', '7f19999999999998', 0, 'Overflow!'],
  ['ff70bdc21abb48d8', '/', '7f19999999999998', '01489e21c0f16761', '01489e21c0f16761'],
] as const)('double %s %s %s', (a, operator, b, ...expected) => {
  expect(outcomes((numbers, warn) => numbers[DOUBLE[operator]](double(a), double(b), warn))).toEqual(expected);
});

it.each([
  ['8100000000000000', '8100000000000001', -1, -1],
  ['8180000000000000', '8180000000000001', 1, 1],
  ['8180000000000000', '8100000000000000', -1, -1],
  ['0000000000000000', '8180000000000000', 1, 1],
  ['00923456789abcde', '0000000000000000', 0, 0],
  ['8200000000000000', '8000000000000000', 1, 1],
])('compares %s with %s', (a, b, ...expected) => {
  expect(outcomes(() => compareDouble(double(a), double(b)))).toEqual(expected);
});
