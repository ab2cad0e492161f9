/** Compiles the statements around a busy one into a single function, with the variables' addresses built in. */
import { type Name, typeOf } from '../memory/names.ts';
import { type NumberType, SINGLE } from '../numbers/types.ts';
import type { ColdCode, Region } from '../runtime/compiled.ts';
import { Compiler } from './compiler.ts';
import { type Block, computedJump, jumpPlaceholder, structure } from './control-flow.ts';
import type { Basic } from './dialect.ts';
import { ColdOnly, type HotContext, LOAD_TOP_FRAME, RUN_COLD, WHOLE_LIMIT } from './hot-context.ts';
import { Links } from './links.ts';
import { peekCode } from './places.ts';
import { compileStatement } from './statement.ts';

/** V8 does not optimise a function much larger than this. */
const MOST_SOURCE = 60_000;
/** About how many simple statements a region runs before the clock is looked at. */
const FUEL = 60_000;

export function compileRegion(rt: Basic, root: ColdCode): void {
  let builder = new RegionBuilder(rt);
  while (!builder.gather(root)) builder = new RegionBuilder(rt);
  builder.install(root);
}

class RegionBuilder implements HotContext {
  private readonly links = new Links();
  private readonly blocks: Block[] = [];
  private readonly members: ColdCode[] = [];
  private readonly locals = new Set<Name>();
  private readonly returnAddresses = new Set<number>();
  private isSound = true;

  constructor(private readonly rt: Basic) {}

  /** Takes in the statements that have run and can follow `root`, nearest first. False if it must be done again. */
  gather(root: ColdCode): boolean {
    const reached = new Set([root.address]);
    let size = 0;
    for (const address of reached) {
      const cold = this.rt.code.existing(address);
      const block = cold?.hasRun && cold.statement <= this.rt.declaredTo ? this.compile(cold) : undefined;
      if (!cold || !block) continue;
      size += block.code.length;
      if (size > MOST_SOURCE) break;
      this.blocks.push(block);
      this.members.push(cold);
      for (const next of [...block.successors, ...this.returnAddresses]) reached.add(next);
    }
    return this.isSound;
  }

  install(root: ColdCode): void {
    const { rt, members, blocks } = this;
    if (!blocks.length) return;
    const wanted = members.filter((cold) => cold.needsEntrance || this.returnAddresses.has(cold.address));
    const isInLoop = blocks.some(({ successors }) => successors.includes(root.address));
    const { code, entrances } = structure(
      blocks,
      [...wanted, ...(isInLoop ? [] : [root])].map(({ address }) => address),
    );
    const source = `let fuel=${FUEL},loop,limit,step;${LOAD_TOP_FRAME}\n${this.loadLocals()}\n${code}`;
    const region: Region = { run: this.links.buildHot(rt, source), epoch: rt.code.epoch };
    for (const cold of members) {
      cold.heat = 0;
      cold.region = region;
      if (entrances.has(cold.address)) cold.entrance = region;
    }
  }

  local(name: Name): string {
    this.locals.add(name);
    return `v${name}`;
  }

  isWhole(name: Name): boolean {
    const { code, memory, numbers, scalars } = this.rt;
    if (typeOf(name) !== SINGLE || code.fractional.has(name)) return false;
    const value = numbers.readSingle(memory.view, scalars.addresses[name]);
    return Number.isInteger(value) && Math.abs(value) <= WHOLE_LIMIT;
  }

  markFractional(name: Name): void {
    this.rt.code.fractional.add(name);
    this.isSound = false;
  }

  jump(address: number): string {
    return jumpPlaceholder(address);
  }

  jumpComputed(code: string): string {
    return computedJump(code);
  }

  expectReturnTo(address: number): void {
    this.returnAddresses.add(address);
  }

  private compile({ address, statement }: ColdCode): Block | undefined {
    const c = new Compiler(this.rt, address, statement, this.links, this);
    try {
      compileStatement(c);
    } catch (error) {
      if (error instanceof ColdOnly) return undefined;
      throw error;
    }
    return { address, code: c.lines.join('\n'), successors: c.successors, calls: c.calls };
  }

  private loadLocals(): string {
    const c = new Compiler(this.rt, 0, 0, this.links, this);
    const declarations = [...this.locals].map((name) => {
      const value = peekCode(c, typeOf(name) as NumberType, this.rt.scalars.addresses[name]);
      if (!this.isWhole(name)) return `let v${name}=${value};`;
      const giveUp = `{rt.code.giveUpWhole(${name});return pc+${RUN_COLD};}`;
      return `let v${name}=${value}|0;if(v${name}!==${value}||abs(v${name})>${WHOLE_LIMIT})${giveUp}`;
    });
    return declarations.join('\n');
  }
}
