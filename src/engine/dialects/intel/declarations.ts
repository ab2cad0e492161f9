/** DIM, DEF and OPTION BASE do nothing when run. They act once, in text order, when control has passed them. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementCompiler, StatementTable } from '../../compiler/dialect.ts';
import { Cursor } from '../../program/cursor.ts';
import { firstToken } from '../../program/scan.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { define, dimension, optionBase } from '../../statements/declarations.ts';

/** What the original holds on its stack while it catches up with them. */
const DECLARING_STACK = 6;

export const PASSED_OVER_DECLARATIONS: StatementTable = {
  DIM: passOver,
  OPTION: passOver,
  DEF: passOver,
  DATA: passOver,
};

/** The compiler for what the statement declares, if it is a declaration. */
export function declarationAt(rt: Runtime, statement: number): StatementCompiler | undefined {
  const text = new Cursor(rt, firstToken(rt.memory.bytes, statement));
  const startingHere = (compile: StatementCompiler) => (c: Compiler) => {
    c.text = text;
    compile(c);
  };
  if (text.accept('DIM')) return startingHere((c) => c.nested(DECLARING_STACK, () => dimension(c)));
  if (text.accept('OPTION')) return startingHere(optionBase);
  return text.accept('DEF') ? startingHere(define) : undefined;
}

function passOver(c: Compiler): void {
  c.requireProgram();
  c.text.skipStatement();
}
