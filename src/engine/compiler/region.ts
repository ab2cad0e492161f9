/** Compiles the statements around a busy one into a single function, with the variables' addresses built in. */
import { ADDRESS_SPACE } from '../memory/layout.ts';
import { isStatementStart } from '../program/entry-points.ts';
import type { ColdCode, Entrance } from '../runtime/compiled.ts';
import type { Block } from './block-order.ts';
import { Compiler } from './compiler.ts';
import { structure } from './control-flow.ts';
import type { Basic } from './dialect.ts';
import { Handover } from './handover.ts';
import { abandoned, type Held, isGosub, NOTE_STACK, pushFrames, signature, sizeOf } from './held-frames.ts';
import { ColdOnly, type HotContext } from './hot-context.ts';
import { Links } from './links.ts';
import { loadLocal, saveLocal } from './load-store.ts';
import { RegionVariables } from './region-variables.ts';
import { compileStatement } from './statement.ts';

/** V8 does not optimise a function much larger than this. */
const MOST_SOURCE = 60_000;
/** How much of it may be further copies of statements. */
const MOST_COPIED = 16_000;
/** The most of the stack that held frames may stand for. */
const MOST_HELD = 128;
/** About how many simple statements a region runs before the clock is looked at. */
const FUEL = 60_000;
/** The block that sends a RETURN to where the machine's stack says. */
const RETURNING = 1;

/** What one attempt at a region has taught the next. */
interface Lessons {
  writesThrough: boolean;
  /** Subroutines that are too large to copy into each caller, or that call themselves. */
  shared: Set<number>;
  holdsAbandonedLoops: boolean;
}

/** A statement, as it is reached with certain frames held. Each such pair is compiled by itself. */
interface Visit {
  id: number;
  address: number;
  frames: Held;
}

export function compileRegion(rt: Basic, root: ColdCode): void {
  const lessons: Lessons = { writesThrough: rt.code.areVariablesPoked, shared: new Set(), holdsAbandonedLoops: true };
  let builder: RegionBuilder;
  do builder = new RegionBuilder(rt, lessons);
  while (!builder.gather(root));
  builder.install(root);
}

class RegionBuilder implements HotContext {
  readonly variables: RegionVariables;
  private readonly links = new Links();
  private readonly visits = new Map<string, Visit>();
  private readonly members = new Map<Visit, { cold: ColdCode; code: string; calls: number }>();
  private readonly handover: Handover;
  /** Where the GOSUBs that this region puts on the machine's stack return to. */
  private readonly returns = new Set<Visit>();
  private stackNeeded = 0;
  private isSound = true;

  constructor(
    private readonly rt: Basic,
    private readonly lessons: Lessons,
  ) {
    this.handover = new Handover(rt);
    this.variables = new RegionVariables(rt, lessons.writesThrough);
  }

  /** Takes in the statements that have run and can follow `root`, nearest first. False if it must be done again. */
  gather(root: ColdCode): boolean {
    const open = this.rt.stack.openLoops();
    this.visit(root.address, open.slice(this.countToPush(open, root.address)));
    const seen = new Set<number>();
    const copies = new Map<number | undefined, number>();
    let size = 0;
    let copied = 0;
    for (const visit of this.visits.values()) {
      const length = this.compile(visit);
      if (seen.has(visit.address)) {
        const subroutine = visit.frames.findLast(isGosub)?.target;
        copies.set(subroutine, (copies.get(subroutine) ?? 0) + length);
        copied += length;
      }
      seen.add(visit.address);
      size += length;
      if ((copied > MOST_COPIED || size > MOST_SOURCE) && this.learnToCopyLess(copies)) return false;
      if (size > MOST_SOURCE) break;
    }
    this.lessons.writesThrough = this.variables.writesThrough;
    return this.isSound && this.variables.isSound;
  }

  install(root: ColdCode): void {
    const { rt, members } = this;
    const [first] = members.keys();
    if (first?.address !== root.address) return;
    const blocks = this.blocks();
    const isRootInLoop = blocks.some(({ successors }) => successors.includes(first.id));
    const wanted = [...members].filter(
      ([visit, { cold }]) => cold.needsEntrance || this.returns.has(visit) || (visit === first && !isRootInLoop),
    );
    const { code, entrances } = structure(
      blocks,
      wanted.map(([{ id }]) => id),
    );
    const stackRoom = this.stackNeeded + rt.memory.map.reserves.loop;
    const run = this.links.buildHot<(pc: number, address: number) => number>(rt, this.source(code, stackRoom));

    const { epoch } = rt.code;
    for (const [{ id, address, frames }, { cold }] of members) {
      cold.heat = 0;
      cold.heldIn = epoch;
      if (!entrances.has(id)) continue;
      const held = this.handover.indexOf(frames);
      const others = cold.entrances.filter(
        (other) => other.epoch === epoch && signature(other.frames) !== signature(frames),
      );
      const enter = (): number => run(id, address);
      const entrance: Entrance = {
        run: () => this.handover.run(held, enter),
        epoch,
        frames,
        stackRoom: stackRoom - sizeOf(frames),
      };
      cold.entrances = [entrance, ...others].sort((a, b) => b.frames.length - a.frames.length);
    }
  }

  hold(frames: Held): string {
    return `held=${this.handover.indexOf(frames)};`;
  }

  jump(address: number, frames: Held): string {
    const count = this.countToPush(frames, address);
    const [pushed, kept] = [frames.slice(0, count), frames.slice(count)];
    const going = `@${this.visit(address, kept).id};`;
    if (count === 0) return this.hold(kept) + going;
    // Its loops must have their locals, though it is never held for long.
    this.handover.indexOf(frames);
    for (const { resumeAt } of pushed.filter(isGosub)) this.returns.add(this.visit(resumeAt, []));
    return `${pushFrames(this.rt, pushed)}${NOTE_STACK}${this.hold(kept)}if(rt.memory.stackRoom<=stackRoom)return ${address};${going}`;
  }

  returnByStack(): string {
    return `${this.hold([])}returnAt=stack.popGosub();${NOTE_STACK}@${RETURNING};`;
  }

  /** How many of the outermost frames must go to the machine's stack, lest statements be copied without end. */
  private countToPush(frames: Held, address: number): number {
    const { shared, holdsAbandonedLoops } = this.lessons;
    const target = frames.at(-1)?.target;
    if (target !== undefined && !shared.has(target) && frames.slice(0, -1).some((frame) => frame.target === target)) {
      shared.add(target);
      this.isSound = false;
    }
    const isLeft = abandoned(this.rt, frames, address);
    const leading = isLeft.includes(false) ? isLeft.indexOf(false) : frames.length;
    const leftInside = isLeft.slice(leading).filter(Boolean).length;
    const mustAllGo =
      (target !== undefined && shared.has(target)) ||
      leftInside > Number(holdsAbandonedLoops) ||
      sizeOf(frames) > MOST_HELD;
    return mustAllGo ? frames.length : leading;
  }

  /** `copies` gives the source copied for each subroutine. False if nothing is left to learn. */
  private learnToCopyLess(copies: Map<number | undefined, number>): boolean {
    const { lessons } = this;
    for (const [subroutine] of [...copies].sort((a, b) => b[1] - a[1])) {
      if (subroutine !== undefined) lessons.shared.add(subroutine);
      else if (lessons.holdsAbandonedLoops) lessons.holdsAbandonedLoops = false;
      else continue;
      return true;
    }
    return false;
  }

  private visit(address: number, frames: Held): Visit {
    const key = `${address} ${this.handover.indexOf(frames)}`;
    const visit = this.visits.get(key) ?? { id: RETURNING + 1 + this.visits.size, address, frames };
    this.visits.set(key, visit);
    return visit;
  }

  /** Gives the length of the source, or 0 if the statement stays out. */
  private compile(visit: Visit): number {
    const { rt } = this;
    const cold = rt.code.existing(visit.address);
    if (!cold?.hasRun || cold.statement > rt.declaredTo) return 0;
    const c = new Compiler(rt, visit.address, cold.statement, this.links, this, visit.frames);
    try {
      compileStatement(c);
    } catch (error) {
      if (error instanceof ColdOnly) return 0;
      throw error;
    }
    const code = `at=${cold.statement};${this.hold(visit.frames)}${c.lines.join('\n')}`;
    this.members.set(visit, { cold, code, calls: c.calls + Number(c.collects) });
    this.stackNeeded = Math.max(this.stackNeeded, sizeOf(visit.frames) + c.deepestStack);
    return code.length;
  }

  /** The members, with each jump to a statement that stayed out made a way out of the region. */
  private blocks(): Block[] {
    const outside = new Map(
      [...this.visits.values()].filter((visit) => !this.members.has(visit)).map(({ id, address }) => [id, address]),
    );
    const block = (id: number, address: number, rank: number, source: string, calls: number): Block => {
      const successors: number[] = [];
      const code = source.replace(/@(\d+);/g, (jump, to: string) => {
        if (outside.has(Number(to))) return `return ${outside.get(Number(to))};`;
        successors.push(Number(to));
        return jump;
      });
      return { id, address, rank, code, successors, calls };
    };
    const cases = [...this.returns].map(({ id, address }) => `case ${address}:@${id};`);
    return [
      ...[...this.members].map(([{ id, address, frames }, { code, calls }]) => {
        const rank = isStatementStart(this.rt.memory.bytes, address)
          ? frames.length * ADDRESS_SPACE + address
          : Infinity;
        return block(id, address, rank, code, calls);
      }),
      block(RETURNING, 0, Infinity, `switch(returnAt){${cases.join('')}}return returnAt;`, 0),
    ];
  }

  /** Whatever way the region is left by, memory and the stack are then as cold code would have left them. */
  private source(body: string, stackRoom: number): string {
    const { rt, variables } = this;
    const frames = this.handover.code(this.links);
    const [opening, closing] = [0, 1].map(() => new Compiler(rt, 0, 0, this.links, this));
    for (const name of variables.used) loadLocal(opening, name);
    for (const name of variables.writesThrough ? [] : variables.assigned) saveLocal(closing, name);
    return [
      `const stackRoom=${stackRoom};let fuel=${FUEL},at=0,returnAt=0,${NOTE_STACK}`,
      frames.opening,
      ...opening.lines,
      `try{${body}}finally{rt.at=at;${frames.closing}${closing.lines.join('')}}`,
    ].join('\n');
  }
}
