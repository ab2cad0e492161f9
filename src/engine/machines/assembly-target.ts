/** What assembling needs to know of a machine. */
import type { LoaderOptions } from '../assembler/data-lines.ts';
import { toHex } from '../bytes.ts';
import type { Model } from '../execution/model.ts';
import type { MachineModel } from '../host.ts';
import { type Prom, topBelowProms } from '../memory/proms.ts';

export interface Target extends LoaderOptions {
  /** The highest address for code that does not say where it goes. */
  codeTop: number;
  /** What to tell of a loader that cannot keep BASIC away from the code. */
  caution?: string;
}

interface Habits extends Pick<Target, 'setTop' | 'caution'> {
  /** Left free above the code, where the loader cannot move the strings and the stack below it. */
  headroom?: number;
}

const HABITS: Record<MachineModel, Habits> = {
  isis: {},
  rmx: {},
  mbasic5: { setTop: (top) => `CLEAR ,${top}` },
  mbasic4: {
    setTop: (top) => `REM Start BASIC with /M:${top} to guard it`,
    headroom: 0x2000,
    caution: "This BASIC's CLEAR cannot set the top of memory, so a very large program could overwrite the code.",
  },
};

export function targetOf({ name, dialect }: Model, proms: readonly Prom[]): Target {
  const { headroom = 0, ...habits } = HABITS[name];
  const { memoryMap } = dialect;
  return {
    ...habits,
    top: memoryMap.top,
    codeTop: topBelowProms(memoryMap, proms, memoryMap.top) - headroom,
    spell: (address) => dialect.spellHex(toHex(address)),
  };
}
