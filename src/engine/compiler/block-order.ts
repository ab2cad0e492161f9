export interface Block {
  id: number;
  address: number;
  /** Of the blocks that could head a loop, the lowest does. One that is no statement's start has Infinity. */
  rank: number;
  /** It always ends in a jump, a return or a throw. A jump is written `@id;`. */
  code: string;
  successors: readonly number[];
  /** How many calls it makes into the runtime. */
  calls: number;
}

/** Orders blocks so that each loop lies together after its head, and no other jump goes backward. */
export function inLoopOrder(blocks: readonly Block[]): Block[] {
  const arrange = (part: readonly Block[]): Block[] =>
    cycles(part).flatMap((cycle) => {
      if (cycle.length === 1) return cycle;
      const inside = new Set(cycle);
      const entered = new Set(blocks.flatMap((block) => (inside.has(block) ? [] : block.successors)));
      // A jump back to the head is where the clock is looked at, which needs a statement's start.
      const starts = cycle.filter(({ rank }) => rank < Infinity).sort((a, b) => a.rank - b.rank);
      const head = starts.find(({ id }) => entered.has(id)) ?? starts[0];
      return [head, ...arrange(cycle.filter((block) => block !== head))];
    });
  return arrange(blocks);
}

/** Tarjan's strongly connected components, each before any that it leads to. */
function cycles(blocks: readonly Block[]): Block[][] {
  const byId = new Map(blocks.map((block) => [block.id, block]));
  const places = new Map<Block, number>();
  const path: Block[] = [];
  const found: Block[][] = [];
  const explore = (block: Block): number => {
    const place = path.push(block) - 1;
    let lowest = place;
    places.set(block, place);
    for (const id of block.successors) {
      const next = byId.get(id);
      if (next) lowest = Math.min(lowest, places.get(next) ?? explore(next));
    }
    if (lowest === place) {
      found.push(path.splice(place));
      for (const member of found[found.length - 1]) places.set(member, Infinity);
    }
    return lowest;
  };
  for (const block of blocks) if (!places.has(block)) explore(block);
  return found.reverse();
}
