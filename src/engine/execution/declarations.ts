import { compileCold } from '../compiler/cold-code.ts';
import type { Basic } from '../compiler/dialect.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import type { Task } from '../task.ts';

/** Performs the declarations that control has passed, in a dialect that has such. */
export function* declareUpTo(rt: Basic, address: number): Task {
  const { bytes } = rt.memory;
  if (!rt.dialect.declarationAt) rt.declaredTo = ADDRESS_SPACE;
  while (rt.declaredTo < address) {
    const start = firstToken(bytes, rt.declaredTo);
    if (start < 0) return;
    const compile = rt.dialect.declarationAt?.(rt, rt.declaredTo);
    if (compile) {
      rt.trap.blamed = rt.declaredTo;
      const result = compileCold(rt, rt.declaredTo, compile).run();
      if (typeof result !== 'number') yield* result;
      rt.trap.blamed = undefined;
    }
    rt.declaredTo = endOfStatement(bytes, start);
  }
}
