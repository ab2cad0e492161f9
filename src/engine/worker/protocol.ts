/** What the page and the worker may ask of each other. */
import type { Baud } from '../console/baud.ts';
import type { ErrorCode } from '../errors.ts';
import type { Diskette, DiskFile } from '../files/diskette.ts';
import type { MachineEvent, MachineModel, MachineOptions, MachineSettings, MachineState } from '../host.ts';
import type { Machine } from '../machine.ts';
import type { LineEdit } from './edit-lines.ts';

export interface WorkerSettings extends MachineSettings {
  baud: Baud;
}

export interface PowerOn extends MachineOptions {
  model: MachineModel;
  baud: Baud;
  /** An internal image or a listing. */
  program?: Uint8Array | string;
}

/** What did not come over to another machine. */
export interface Losses {
  lines: { number: number; code: ErrorCode }[];
  /** The whole program, which has no text to carry. */
  isProtected?: boolean;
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
  /** Comes first, and other calls wait for it. False if the machine could not be fetched: then they wait for ever. */
  powerOn(options: PowerOn): Promise<boolean>;
  /** Says whether a machine could be fetched. The present one goes on meanwhile. */
  fetchModel(model: MachineModel): Promise<boolean>;
  /** Closes the files and builds a machine that has been fetched. Without a `program`, the present one goes with it. */
  changeModel(options: PowerOn): Promise<Losses>;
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
  /** Answered once the program that a change of machine leaves behind is under Recover. */
  keepProgram(program: Uint8Array, model: MachineModel): Promise<void>;
  /** Said now and then while a call waits for the network, so that the worker is not taken for dead. */
  isFetching(): void;
  /** Names a Web Lock that the worker holds for as long as it lives. */
  holdsLock(name: string): void;
}

export type OutputDevice = 'console' | 'printer' | 'punch' | 'userDriver';

export interface Status {
  model: MachineModel;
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
  program?: { image: Uint8Array; listing: string; isProtected: boolean };
  /** Whether the machine has come to rest, so that its variables are worth another look. */
  hasSettled: boolean;
}

/** The front panel's switches are this input port, and its lamps this output port. */
export const PANEL_PORT = 0;
