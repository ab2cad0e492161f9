import { consoleKinds } from './microsoft-console.ts';
import { coreKinds } from './microsoft-core.ts';
import { fileKinds } from './microsoft-files.ts';
import { programKinds } from './microsoft-programs.ts';
import { nests } from './nests.ts';
import { withRespacing } from './respaced.ts';
import { KINDS, type Kinds } from './scripts.ts';

/** The kinds of script that each original is compared on. */
export const KINDS_BY_MACHINE: Record<string, Kinds> = {
  isis: withRespacing({ ...KINDS, nests }),
  mbasic5: withRespacing({
    ...coreKinds(5),
    ...consoleKinds(5),
    ...fileKinds(5),
    ...programKinds(5),
  }),
  mbasic4: withRespacing({
    ...coreKinds(4),
    ...consoleKinds(4),
    ...fileKinds(4),
    ...programKinds(4),
  }),
};
