import type { Compiler } from '../compiler/compiler.ts';
import type { Value } from '../compiler/value.ts';
import type { Spelling } from '../program/keywords.ts';
import { CONVERSION_FUNCTIONS } from './conversions.ts';
import { MACHINE_FUNCTIONS } from './machine.ts';
import { NUMERIC_FUNCTIONS } from './numeric.ts';
import { STRING_FUNCTIONS } from './strings.ts';
import { userFunction } from './user-defined.ts';

/** Each compiler starts after its keyword. */
export type FunctionTable = Partial<Record<Spelling, (c: Compiler) => Value>>;

export const FUNCTIONS: FunctionTable = {
  ...CONVERSION_FUNCTIONS,
  ...MACHINE_FUNCTIONS,
  ...NUMERIC_FUNCTIONS,
  ...STRING_FUNCTIONS,
  FN: userFunction,
};
