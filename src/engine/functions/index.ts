import type { Compiler } from '../compiler/compiler.ts';
import type { Value } from '../compiler/value.ts';
import type { Spelling } from '../program/keywords.ts';
import { spellingOf } from '../program/tokens.ts';
import { CONVERSION_FUNCTIONS } from './conversions.ts';
import { FILE_FUNCTIONS } from './files.ts';
import { MACHINE_FUNCTIONS } from './machine.ts';
import { NUMERIC_FUNCTIONS } from './numeric.ts';
import { STRING_FUNCTIONS } from './strings.ts';
import { userFunction } from './user-defined.ts';
import { usr } from './usr.ts';

/** Each compiler starts after its keyword. */
export type FunctionTable = Partial<Record<Spelling, (c: Compiler) => Value>>;

let table: FunctionTable | undefined;

/** The table is gathered on first use, because its parts and the compiler import one another. */
export function functionCompiler(token: number): FunctionTable[Spelling] {
  table ??= {
    ...CONVERSION_FUNCTIONS,
    ...FILE_FUNCTIONS,
    ...MACHINE_FUNCTIONS,
    ...NUMERIC_FUNCTIONS,
    ...STRING_FUNCTIONS,
    FN: userFunction,
    USR: usr,
  };
  const spelling = spellingOf(token);
  return spelling && table[spelling];
}
