/** What the page and the worker may ask of each other. */
import type { Baud } from '../console/baud.ts';
import type { Diskette, DiskFile } from '../files/diskette.ts';
import type { MachineEvent, MachineModel, MachineOptions, MachineSettings, MachineState } from '../host.ts';
import type { Machine } from '../machine.ts';
import type { LineEdit } from './edit-lines.ts';

export interface WorkerSettings extends MachineSettings {
  baud: Baud;
}

export interface PowerOn extends MachineOptions {
  model?: MachineModel;
  baud: Baud;
  /** An internal image or a listing. */
  program?: Uint8Array | string;
}

type MachineMethods = Pick<
  Machine,
  | 'press'
  | 'pressCursorKey'
  | 'command'
  | 'restart'
  | 'programImage'
  | 'listing'
  | 'setProgram'
  | 'loadSegments'
  | 'start'
  | 'setBreakpoints'
  | 'resume'
  | 'inspect'
  | 'setVariable'
  | 'consoleSetup'
  | 'memorySnapshot'
  | 'setProfiling'
  | 'profile'
>;

/** Served by the worker. By the time a call is answered, the page has the report of its first effects. */
export interface WorkerCalls extends MachineMethods {
  /** Must come first. A later one closes the old machine's files and builds another. */
  powerOn(options: PowerOn): Promise<void>;
  configure(settings: Partial<WorkerSettings>): void;
  /** Gives the new listing, or nothing if the machine is busy and `interrupt` is not set. */
  editLines(edits: readonly LineEdit[], interrupt: boolean): string | undefined;
  setSwitches(switches: number): void;
  /** Queues input for `:L1:`. No bytes at all mean the end of the file. */
  sendToUserDriver(bytes: Uint8Array): void;
}

/** Served by the page. The worker has no other way to any drive. */
export interface PageCalls {
  /** Answered once the output is on the screen, which is what holds a flood back. */
  report(report: Report): Promise<void>;
  readDrive(drive: number): Promise<Diskette>;
  /** Commits `changed` only if the drive still holds `base`, and says whether it did. */
  swapDrive(drive: number, base: Diskette, changed: Diskette): Promise<boolean>;
  /** Answered once the file is under Recover. */
  keepFile(drive: number, file: DiskFile): Promise<void>;
  /** Names a Web Lock that the worker holds for as long as it lives. */
  holdsLock(name: string): void;
}

export type OutputDevice = 'console' | 'printer' | 'punch' | 'userDriver';

export interface Status {
  state: MachineState;
  /** Where the debugger holds the program. */
  pausedLine: number | undefined;
  /** The last byte sent to the front panel. */
  lamps: number;
  /** Whether `:L1:` waits for input. */
  isUserDriverReading: boolean;
}

/** What has happened since the last report. */
export interface Report {
  status: Status;
  output: Partial<Record<OutputDevice, Uint8Array>>;
  events: MachineEvent[];
  /** Only when the text has changed. */
  program?: { image: Uint8Array; listing: string };
  /** Whether the machine has come to rest, so that its variables are worth another look. */
  hasSettled: boolean;
}

/** The front panel's switches are this input port, and its lamps this output port. */
export const PANEL_PORT = 0;
