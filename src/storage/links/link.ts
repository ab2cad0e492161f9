import type { Baud } from '../../engine/console/baud.ts';
import type { DiskFile } from '../../engine/files/diskette.ts';
import type { ConsoleSetup, MachineModel } from '../../engine/host.ts';
import type { Prom } from '../../engine/memory/proms.ts';
import type { TerminalChoice } from '../../engine/terminals/kinds.ts';

export const LINK_VERSION = 1;
/** The most that a link may unpack to. */
export const MOST_LINK_BYTES = 1 << 20;
/** Past this many characters in the whole address, chat and mail programs begin to cut it. */
export const LONG_LINK = 2000;

/** The name of any field of a fragment. A new one must be nothing that an anchor or an old link's listing might hold. */
export const FIELD_NAME = String.raw`v\d+|program|embed|machine|speed|baud|start|prom|fresh-random|string-space|memory-top|console-width|terminal`;

export interface LinkOptions extends ConsoleSetup {
  /** The console alone, for an iframe. */
  embed?: boolean;
  /** `auto` leaves the choice to the page. */
  model?: MachineModel | 'auto';
  paced?: boolean;
  baud?: Baud;
  freshRandom?: boolean;
  terminal?: TerminalChoice;
  proms?: readonly Prom[];
  /** RMX/80 only: the address of a PROM program to start. */
  startAddress?: number;
}

export interface Link {
  /** A listing or an internal image, as `Machine.setProgram` takes it. */
  program: string | Uint8Array;
  files: readonly { drive: number; file: DiskFile }[];
  options: LinkOptions;
}

/** Whether an address's fragment is meant as a link, be it whole or not. */
export function isLink(hash: string): boolean {
  return new RegExp(`^#(?:${FIELD_NAME})(?:[=&]|$)|&(?:v\\d+|program)=`).test(hash);
}
