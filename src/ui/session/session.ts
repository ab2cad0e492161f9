import type { Drives } from '../../engine/files/diskette.ts';
import type { MachineModel } from '../../engine/host.ts';
import type { Kept, Shelf } from '../../storage/browser/kept.ts';
import type { LinkDrives } from '../../storage/browser/link-drives.ts';
import type { LinkOptions } from '../../storage/links/link.ts';
import { createEarly } from '../controls/early-store.ts';

/** Whose work the page holds: the visitor's own, or a link's, which has no way to the visitor's. */
export interface Session {
  kind: 'own' | 'link';
  /** Names an own session's working program. It outlives a reload, and the next visit takes it over. */
  tabId?: string;
  drives: Drives;
  /** The same drives, in a link's session. */
  scratch?: LinkDrives;
  /** The machine to start on. */
  model: MachineModel;
  /** What the machine starts with: an internal image or a listing. */
  program?: Uint8Array | string;
  /** Whether to run that at once. */
  run: boolean;
  options: LinkOptions;
  /** Why a link could not be opened. */
  problem?: string;
  /** What had to be skipped or changed in a link's listing. */
  notes?: string[];
  shelf: Shelf;
  /** To be called whenever the program in memory, or the machine, has changed. */
  saveProgram(image: Uint8Array, model: MachineModel): void;
  /** The programs of other tabs that have closed. */
  leftBehind(): Promise<Kept[]>;
}

/** Set before the machine starts, and then never changed: going to or from a link reloads the page. */
export const useSession = createEarly<{ session?: Session }>(() => ({}));

export function currentSession(): Session {
  const { session } = useSession.getState();
  if (!session) throw new Error('The session has not been prepared.');
  return session;
}
