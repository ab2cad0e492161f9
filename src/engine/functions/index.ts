import type { FunctionTable } from '../compiler/dialect.ts';
import { CONVERSION_FUNCTIONS } from './conversions.ts';
import { FILE_FUNCTIONS } from './files.ts';
import { MACHINE_FUNCTIONS } from './machine.ts';
import { NUMERIC_FUNCTIONS } from './numeric.ts';
import { PREFIX_OPERATORS } from './operators.ts';
import { STRING_FUNCTIONS } from './strings.ts';
import { userFunction } from './user-defined.ts';

/** The functions that all dialects have in common. */
export const COMMON_FUNCTIONS: FunctionTable = {
  ...PREFIX_OPERATORS,
  ...CONVERSION_FUNCTIONS,
  ...FILE_FUNCTIONS,
  ...MACHINE_FUNCTIONS,
  ...NUMERIC_FUNCTIONS,
  ...STRING_FUNCTIONS,
  FN: userFunction,
};
