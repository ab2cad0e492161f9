/** What the code cache keeps. */
import type { ErrorCode } from '../errors.ts';
import type { Frame } from '../memory/control-stack.ts';
import type { Name } from '../memory/names.ts';
import type { Task } from '../task.ts';

/** One statement as a function that takes nothing for granted about where variables are. */
export interface ColdCode {
  /** Runs it, and gives the next statement's address or an Ending. */
  run: () => number | Task<number>;
  address: number;
  statement: number;
  /** The line's number, if the statement starts one. */
  startsLine: number | undefined;
  /** How far its text was read. */
  end: number;
  /** About how many clock states the original takes for it, once the pace has asked. */
  states: number | undefined;
  usesFunctions: boolean;
  hasRun: boolean;
  /** How often it has run cold since a region was last made for it. */
  heat: number;
  /** The code cache's epoch when a region last took it in. */
  heldIn: number;
  /** The ways into regions here, the best first. */
  entrances: Entrance[];
  /** Whether control has been seen to arrive here from outside a region. */
  needsEntrance: boolean;
}

/** What a FOR finds when it looks ahead for its NEXT. */
export interface Pairing {
  /** The variables that were read on the way, all of which the original makes. */
  variables: Name[];
  /** The variable that the NEXT names. */
  named?: Name;
  /** The address after that variable, or after the bare NEXT. */
  closedAt: number;
  fault?: { code: ErrorCode; address: number };
}

export interface Entrance {
  /** Runs until the region must be left or has had its turn, and gives the next address. */
  run: () => number;
  /** The code cache's epoch, which must not have changed since. */
  epoch: number;
  /** The frames that must be on top of the stack, and the room that it must have besides. */
  frames: readonly Frame[];
  stackRoom: number;
}

/** What is true of every frame that a FOR has pushed. */
export interface LoopHistory {
  /** That its step was this number, a 16-bit whole number, or nothing. */
  step: number | 'whole' | 'any';
  hasWholeLimit: boolean;
  /** The furthest NEXT that has closed it. */
  lastNext: number;
}
