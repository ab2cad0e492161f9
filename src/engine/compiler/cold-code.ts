import { enclosingStatement } from '../program/entry-points.ts';
import type { ColdCode } from '../runtime/compiled.ts';
import { Compiler } from './compiler.ts';
import type { Basic } from './dialect.ts';
import { Links } from './links.ts';
import { compileStatement } from './statement.ts';

export function compileCold(rt: Basic, address: number, compile?: (c: Compiler) => void): ColdCode {
  const { bytes } = rt.memory;
  const links = new Links();
  const c = new Compiler(rt, address, enclosingStatement(rt.memory, rt.program, address), links);
  compileStatement(c, compile);
  return {
    run: links.buildCold(rt, c.lines.join('\n'), c.waits),
    address,
    statement: c.statement,
    startsLine: bytes[address] === 0 && rt.memory.word(address + 1) !== 0 ? rt.memory.word(address + 3) : undefined,
    end: c.text.at,
    states: undefined,
    usesFunctions: c.functionsRead > 0,
    hasRun: false,
    heat: 0,
    heldIn: -1,
    entrances: [],
    needsEntrance: false,
  };
}
