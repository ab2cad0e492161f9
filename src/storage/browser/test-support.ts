/** A browser's storage for the tests of this folder. */
import 'fake-indexeddb/auto';
import { clear } from 'idb-keyval';
import { vi } from 'vitest';
import { records } from './database.ts';

type Granted = (lock: object | null) => unknown;

export interface FakeBrowser {
  /** Moves to a new tab, which starts with a copy of `session`. Returns its sessionStorage. */
  openTab(session?: Map<string, string>): Map<string, string>;
  /** Lets go of the lock of a tab that has closed or is reloading. */
  release(id: string): void;
}

export async function fakeBrowser({ locks = true } = {}): Promise<FakeBrowser> {
  vi.restoreAllMocks();
  await clear(records);
  const held = new Set<string>();
  const manager = {
    request: async (name: string, _options: object, granted: Granted) =>
      void granted(held.has(name) ? null : held.add(name)),
    query: async () => ({ held: [...held].map((name) => ({ name })) }),
  };
  vi.stubGlobal('navigator', locks ? { locks: manager } : {});
  return {
    openTab(session) {
      const items = new Map(session);
      vi.stubGlobal('sessionStorage', {
        getItem: (key: string) => items.get(key),
        setItem: items.set.bind(items),
        removeItem: items.delete.bind(items),
      });
      return items;
    },
    release: (id) => void held.delete(`basic80.tab.${id}`),
  };
}

/** Makes each later write fail, as a full or broken store does. */
export function failWrites(name: string): void {
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', name);
  });
}
