import { statesOf } from '../execution/pace.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import { Compiler } from './compiler.ts';
import { enclosingStatement } from './entry-points.ts';
import { Links } from './links.ts';
import type { Region } from './region.ts';
import { compileStatement } from './statement.ts';

/** One statement as a function that takes nothing for granted about where variables are. */
export interface ColdCode {
  /** Runs it, and gives the next statement's address or an Ending. */
  run: () => number | Task<number>;
  address: number;
  statement: number;
  /** The line's number, if the statement starts one. */
  startsLine: number | undefined;
  /** About how many clock states the original takes for it. */
  states: number;
  usesFunctions: boolean;
  hasRun: boolean;
  /** How often it has run cold since a region was last made for it. */
  heat: number;
  /** The newest region that holds it. */
  region: Region | undefined;
  /** A region that can be entered here. */
  entrance: Region | undefined;
  /** Whether control has been seen to arrive here from outside a region. */
  needsEntrance: boolean;
}

export function compileCold(rt: Runtime, address: number, compile?: (c: Compiler) => void): ColdCode {
  const { bytes } = rt.memory;
  const links = new Links();
  const c = new Compiler(rt, address, enclosingStatement(bytes, rt.program, address), links);
  compileStatement(c, compile);
  return {
    run: links.buildCold(rt, c.lines.join('\n'), c.waits),
    address,
    statement: c.statement,
    startsLine: bytes[address] === 0 && rt.memory.word(address + 1) !== 0 ? rt.memory.word(address + 3) : undefined,
    states: statesOf(bytes, address, c.text.at),
    usesFunctions: c.functionsRead > 0,
    hasRun: false,
    heat: 0,
    region: undefined,
    entrance: undefined,
    needsEntrance: false,
  };
}
