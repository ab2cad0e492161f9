/**
 * Turns statements that jump freely into JavaScript's loops and labelled blocks, which V8 optimises far better
 * than a switch in a loop. Each backward jump makes a loop, and each forward one leaves a block. A jump into the
 * middle of a loop goes to the loop's head with the target's flag set. Flags, unlike comparisons, need no type
 * feedback, for want of which V8 would throw its code away at the first use of each entrance.
 */
import { type Block, inLoopOrder } from './block-order.ts';

/** Blocks `first` to `last`, in order. */
interface Loop {
  first: number;
  last: number;
  /** The blocks after the first that are jumped to from outside. */
  entered: Set<number>;
}

const FUEL_PER_CALL = 8;
/** The body of a function of `pc`, and the blocks at which it can be entered: those wanted and each loop's head. */
export function structure(
  blocks: readonly Block[],
  wanted: readonly number[],
): { code: string; entrances: Set<number> } {
  return new Structurer(inLoopOrder(blocks)).write(wanted);
}

class Structurer {
  private readonly indexOf: Map<number, number>;
  /** By their first block. */
  private readonly loops = new Map<number, Loop>();
  private readonly labelled = new Set<number>();

  constructor(private readonly blocks: readonly Block[]) {
    this.indexOf = new Map(blocks.map(({ id }, index) => [id, index]));
    this.findLoops();
  }

  write(wanted: readonly number[]): { code: string; entrances: Set<number> } {
    const heads = [...this.loops.keys()].map((index) => this.blocks[index].id);
    const entrances = new Set([...wanted, ...heads]);
    const bodies = this.blocks.map(({ code }, from) =>
      code.replace(/@(\d+);/g, (_, to: string) => this.jump(from, Number(to))),
    );
    const targets = [...entrances].map((id) => this.indexOf.get(id) ?? 0);
    const dispatch = `${this.onward(-1, targets)}return address;`;
    const flags = [...new Set([...targets, ...[...this.loops.values()].flatMap(({ entered }) => [...entered])])];
    const declarations = flags.map((to) => `,to${to}=pc===${this.blocks[to].id}`).join('');
    return {
      code: `let isOnTheWay=true${declarations};${this.sequence(0, this.blocks.length - 1, dispatch, bodies)}`,
      entrances,
    };
  }

  private findLoops(): void {
    this.blocks.forEach(({ successors }, from) => {
      for (const id of successors) {
        const to = this.indexOf.get(id);
        if (to !== undefined && to <= from) this.loops.set(to, { first: to, last: from, entered: new Set() });
      }
    });
    // A loop that overlaps a later one grows to hold it.
    const loops = [...this.loops.values()].sort((a, b) => b.first - a.first);
    loops.forEach((loop, i) => {
      for (const inner of loops.slice(0, i).reverse())
        if (inner.first <= loop.last) loop.last = Math.max(loop.last, inner.last);
    });
  }

  private jump(from: number, id: number): string {
    const to = this.indexOf.get(id) ?? 0;
    if (to > from) return this.forward(from, to);
    const span = this.blocks.slice(to, from + 1);
    const calls = span.reduce((sum, block) => sum + block.calls, 0);
    const mustLeave = `(fuel-=${span.length + FUEL_PER_CALL * calls})<0${calls ? '||rt.attention' : ''}`;
    return `if(${mustLeave})return ${this.blocks[to].address};continue L${to};`;
  }

  private forward(from: number, to: number): string {
    const entered = [...this.loops.values()].filter(({ first, last }) => first > from && first < to && to <= last);
    for (const loop of entered) loop.entered.add(to);
    const label = Math.min(to, ...entered.map(({ first }) => first));
    this.labelled.add(label);
    // Inside each loop entered, the way leads on to the head of the next.
    for (const index of [to, ...entered.map(({ first }) => first)]) this.labelled.add(index);
    return `${entered.length ? `isOnTheWay=to${to}=true;` : ''}break B${label};`;
  }

  /** Blocks `first` to `last`, after the dispatch that can skip to any of them. */
  private sequence(first: number, last: number, dispatch: string, bodies: readonly string[], within?: Loop): string {
    let opening = '';
    let code = dispatch;
    for (let index = first; index <= last; index++) {
      const isOwnHead = index === within?.first;
      if (this.labelled.has(index) && !isOwnHead) {
        opening = `B${index}:{${opening}`;
        code += '}';
      }
      const loop = isOwnHead ? undefined : this.loops.get(index);
      code += loop
        ? `L${index}:for(;;){${this.sequence(index, loop.last, this.dispatch(loop), bodies, loop)}}\n`
        : `{${bodies[index]}}\n`;
      if (loop) index = loop.last;
    }
    return opening + code;
  }

  private dispatch(loop: Loop): string {
    return loop.entered.size ? `if(isOnTheWay){${this.onward(loop.first, [...loop.entered])}}` : '';
  }

  /** Code that goes toward whichever target has its flag set, and clears that on arriving. */
  private onward(from: number, targets: number[]): string {
    const steps = targets.map((to) => {
      const jump = this.forward(from, to);
      return `if(to${to}){${jump.startsWith('break') ? `isOnTheWay=to${to}=false;` : ''}${jump}}`;
    });
    return steps.join('');
  }
}
