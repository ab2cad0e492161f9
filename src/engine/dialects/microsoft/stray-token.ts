import type { Compiler } from '../../compiler/compiler.ts';
import { ErrorCode, fail } from '../../errors.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { leave } from '../../statements/stopping.ts';

/** Between these, a token that has no statement leads the original to address 0, and so out of BASIC. */
const FIRST_GAP = 0xa0;
const LAST_GAP = 0xbe;

/** For a statement that starts with no statement's keyword. Only another BASIC's tokenised file holds such a token. */
export function strayToken(c: Compiler): void {
  const token = c.text.peek();
  if (token < FIRST_GAP || token > LAST_GAP || c.text.keyword) fail(ErrorCode.Syntax);
  c.run(explain);
  c.text.skipStatement();
  leave(c);
}

function explain(rt: Runtime): void {
  const line = rt.program.lineAt(rt.at);
  rt.notify(`Line ${line} holds a statement of another BASIC, which ends this one as it does the original.`);
}
