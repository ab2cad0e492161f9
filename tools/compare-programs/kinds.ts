import { consoleKinds } from './microsoft-console.ts';
import { coreKinds } from './microsoft-core.ts';
import { KINDS, type Kinds } from './scripts.ts';

/** The kinds of script that each original is compared on. */
export const KINDS_BY_MACHINE: Record<string, Kinds> = {
  isis: KINDS,
  mbasic5: {
    ...coreKinds(5),
    ...consoleKinds(5),
  },
  mbasic4: {
    ...coreKinds(4),
    ...consoleKinds(4),
  },
};
