/** ISIS-II's error numbers. */
import { toHex } from '../../../bytes.ts';
import { BasicError, ErrorCode } from '../../../errors.ts';

export const Status = {
  notOpen: 2,
  tooManyOpen: 3,
  badName: 4,
  unknownDevice: 5,
  writeToInput: 6,
  diskFull: 7,
  readFromOutput: 8,
  directoryFull: 9,
  notSameDisk: 10,
  exists: 11,
  alreadyOpen: 12,
  noSuchFile: 13,
  writeProtected: 14,
  loadOverSystem: 15,
  badLoadFormat: 16,
  notDiskFile: 17,
  unknownCall: 18,
  seekOnDevice: 19,
  seekBeforeStart: 20,
  notLineEdited: 21,
  badAccess: 22,
  noName: 23,
  diskError: 24,
  badEchoFile: 25,
  badAttribute: 26,
  badSeekMode: 27,
  noExtension: 28,
  endOfConsole: 29,
  seekOnOutput: 31,
  deleteOfOpen: 32,
  badParameter: 33,
  badLoadSwitch: 34,
  seekPastEnd: 35,
} as const;

/** The errors that always end the program, and what they mean. */
const FATAL: Record<number, string> = {
  [Status.tooManyOpen]: 'Six files are open already.',
  [Status.diskFull]: 'The drive is full.',
  [Status.loadOverSystem]: "The file would load over ISIS-II's own memory.",
  [Status.badLoadFormat]: 'The file is not an absolute object file.',
  [Status.unknownCall]: 'There is no system call of that number.',
  [Status.diskError]: 'The drive failed.',
  [Status.endOfConsole]: "The console's file has ended.",
  [Status.badParameter]: "A parameter points into ISIS-II's own memory.",
};

/** Why a call failed. Unless it is fatal, the program gets the status and goes on. */
export class Fault extends Error {
  readonly isFatal: boolean;

  constructor(
    readonly status: number,
    /** For a host to show beside the console. */
    readonly detail: string | undefined = FATAL[status],
    isFatal = false,
  ) {
    super(`ISIS-II error ${status}`);
    this.isFatal = isFatal || status in FATAL;
  }
}

export function refuse(status: number): never {
  throw new Fault(status);
}

const STATUS_OF: Record<ErrorCode, number> = {
  [ErrorCode.FileNotFound]: Status.noSuchFile,
  [ErrorCode.BadFileMode]: Status.writeProtected,
  [ErrorCode.FileAlreadyOpen]: Status.alreadyOpen,
  [ErrorCode.DiskFull]: Status.diskFull,
  [ErrorCode.TooManyFiles]: Status.directoryFull,
  [ErrorCode.BadFileName]: Status.badName,
};

/** Puts a drive's refusal into ISIS-II's terms. Anything else is thrown again. */
export function asFault(error: unknown): Fault {
  if (error instanceof BasicError) return new Fault(STATUS_OF[error.code] ?? Status.diskError, error.detail);
  if (error instanceof Fault) return error;
  throw error;
}

export function errorLine(status: number, address: number): string {
  const hex = toHex(address, 4);
  return `\r\nERROR ${`${status & 0xff}`.padStart(3)} USER PC ${hex}\r\n`;
}
