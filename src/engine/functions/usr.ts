/** The numbered 8080 routines that DEF USR locates. How USR calls one is each dialect's own. */
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { toInteger, toUnsigned } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { decodeConstant } from '../program/constants.ts';
import { Constant } from '../program/tokens.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Compiles what follows DEF USR. */
export function defineRoutine(c: Compiler): void {
  const number = routineNumber(c);
  c.text.expect('=');
  const address = expression(c, 4);
  c.emit(
    `rt.routines.set(${number},${c.rt.dialect.control.routinesAreUnsigned ? toUnsigned(c, address) : toInteger(c, address).code}&65535);`,
  );
}

/** Reads the digit after USR. */
export function routineNumber({ text, rt }: Compiler): number {
  const token = text.peek();
  if (token !== Constant.byte && (token < Constant.zero || token > Constant.zero + 9)) return 0;
  const { value } = decodeConstant(rt.numbers, text.bytes, text.at);
  text.advance();
  return value as number;
}

export function routineAddress({ routines }: Runtime, number: number): number {
  return routines.get(number) ?? fail(ErrorCode.IllegalFunctionCall, `The program has not passed a DEF USR${number}.`);
}
