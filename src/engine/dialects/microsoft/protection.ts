/** PEEK and POKE, which a direct line may not use on a protected program. The program itself still may. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { Value } from '../../compiler/value.ts';
import { MACHINE_FUNCTIONS } from '../../functions/machine.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { MACHINE_STATEMENTS } from '../../statements/machine.ts';

export function guardedPeek(c: Compiler): Value {
  const byte = MACHINE_FUNCTIONS.PEEK(c);
  if (c.isDirect) c.run(requireUnprotected);
  return byte;
}

export function guardedPoke(c: Compiler): void {
  if (c.isDirect) c.run(requireUnprotected);
  MACHINE_STATEMENTS.POKE(c);
}

function requireUnprotected({ program }: Runtime): void {
  program.requireUnprotected();
}
