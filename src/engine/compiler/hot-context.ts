import { ADDRESS_SPACE } from '../memory/layout.ts';
import type { Held } from './held-frames.ts';
import type { RegionVariables } from './region-variables.ts';

/** A statement that needs more of the stack than this stays cold. */
export const HOT_STACK_DEPTH = 130;
/** Added to the address that hot code returns, this asks for that statement to be run cold. */
export const RUN_COLD = ADDRESS_SPACE;

/** Thrown while compiling a statement that cannot be part of a region. */
export class ColdOnly {}

/** What a statement may ask of the region that it is being compiled into. */
export interface HotContext {
  readonly variables: RegionVariables;
  /** Code that goes on at a statement with these frames held. */
  jump(address: number, frames: Held): string;
  /** Code that returns from a subroutine whose frame is on the machine's stack. */
  returnByStack(): string;
  /** Code that says which frames must be put on the stack if the region is left now. */
  hold(frames: Held): string;
}
