/** Tells open tabs from closed ones: each holds a Web Lock named for it until it closes or crashes. */
import { newId } from './database.ts';

/** One line of work. It outlives a reload, and a later visit takes it over. */
export interface Tab {
  id: string;
  /** When it began. */
  since: number;
}

const LOCK_PREFIX = 'basic80.tab.';
/** On a reload, the page before this one may take a moment to let go. */
const HANDOVER_MS = 500;

/** Missing on plain HTTP, where no tab can be known to be closed. */
function lockManager(): LockManager | undefined {
  return globalThis.navigator?.locks;
}

/** Whether this page now has the tab to itself. */
export function claim({ id }: Tab, how: 'if free' | 'after a reload'): Promise<boolean> {
  const locks = lockManager();
  if (!locks) return Promise.resolve(false);
  const options = how === 'if free' ? { ifAvailable: true } : { signal: AbortSignal.timeout(HANDOVER_MS) };
  return new Promise((resolve) => {
    locks
      .request(LOCK_PREFIX + id, options, (lock) => {
        resolve(lock !== null);
        return lock && new Promise(() => {});
      })
      .catch(() => resolve(false));
  });
}

export async function newTab(): Promise<{ tab: Tab; locked: boolean }> {
  const tab = { id: newId(), since: Date.now() };
  return { tab, locked: await claim(tab, 'if free') };
}

export async function openTabIds(): Promise<Set<string>> {
  const snapshot = await lockManager()
    ?.query()
    .catch(() => undefined);
  return new Set(snapshot?.held?.map(({ name = '' }) => name.slice(LOCK_PREFIX.length)));
}
