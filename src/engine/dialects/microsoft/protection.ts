/** What a direct line may not do to a protected program, which may still do it to itself. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { Runtime } from '../../runtime/runtime.ts';

export function notWhileProtected<Result>(compile: (c: Compiler) => Result): (c: Compiler) => Result {
  return (c) => {
    if (c.isDirect) c.run(requireUnprotected);
    return compile(c);
  };
}

function requireUnprotected({ program }: Runtime): void {
  program.requireUnprotected();
}
