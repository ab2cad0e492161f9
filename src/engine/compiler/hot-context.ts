import { ADDRESS_SPACE } from '../memory/layout.ts';
import type { Name } from '../memory/names.ts';

/** Hot code runs only while this much memory is free, and so needs no check of the stack for each operand. */
export const HOT_FREE_MEMORY = 200;
export const HOT_STACK_DEPTH = 130;
/** A single that holds a whole number up to this size is kept as an integer. Three such add without rounding. */
export const WHOLE_LIMIT = 1 << 22;
/** Added to the address that hot code returns, this asks for that statement to be run cold. */
export const RUN_COLD = ADDRESS_SPACE;

/** Code that mirrors the stack's top frame in a region's locals. */
export const LOAD_TOP_FRAME = 'loop=stack.keys[stack.top];limit=stack.limits[stack.top];step=stack.steps[stack.top];';

/** Thrown while compiling a statement that cannot be part of a region. */
export class ColdOnly {}

/** What a statement may ask of the region that it is being compiled into. */
export interface HotContext {
  /** The JavaScript variable that mirrors a numeric scalar. Memory is still written at each assignment. */
  local(name: Name): string;
  /** Whether a single is taken to hold whole numbers only. */
  isWhole(name: Name): boolean;
  /** Withdraws that. The region is then compiled again. */
  markFractional(name: Name): void;
  jump(address: number): string;
  jumpComputed(code: string): string;
  /** Makes sure that a computed jump to `address` stays in the region. */
  expectReturnTo(address: number): void;
}
