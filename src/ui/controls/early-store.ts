/** Stores that are needed before the first `Ok`. zustand's own `create` would bring React in with them. */
import type { StoreApi, UseBoundStore, useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';

let hook: typeof useStore;

/** Must come before anything is rendered. */
export function connectEarlyStores(reactHook: typeof useStore): void {
  hook = reactHook;
}

export function createEarly<T>(initial: () => T): UseBoundStore<StoreApi<T>> {
  const store = createStore(initial);
  const useSelection = (selector: (state: T) => unknown = (state) => state): unknown => hook(store, selector);
  return Object.assign(useSelection, store) as UseBoundStore<StoreApi<T>>;
}
