import type { RuboutStyle } from './console/habits.ts';
import type { TypingEvent } from './console/typing-events.ts';
import type { ErrorCode } from './errors.ts';
import type { Drives } from './files/diskette.ts';
import type { FileKeeper } from './files/disks.ts';
import type { Ports } from './i8080/processor.ts';
import type { Prom } from './memory/proms.ts';
import type { Awaitable } from './task.ts';

/** All that a machine knows of the world. Only the console is required. */
export interface Host extends FileKeeper {
  /** Console output. The bytes are the host's to keep. */
  write(bytes: Uint8Array): void;
  /** Empty scratch drives if left out. */
  drives?: Drives;
  printer?(bytes: Uint8Array): void;
  punch?(bytes: Uint8Array): void;
  ports?: Ports;
  /** `:L1:` on the RMX/80 machine. */
  userDriver?: UserDriver;
  /** INKEY$ is about to look at a live keyboard. A host that holds keys back may press one now. */
  onPoll?(): void;
  onEvent?(event: MachineEvent): void;
}

export interface UserDriver {
  open(direction: 'input' | 'output'): Awaitable<void>;
  /** The next bytes, or none at the end of the file. */
  read(): Awaitable<Uint8Array>;
  write(bytes: Uint8Array): Awaitable<void>;
  close(): Awaitable<void>;
}

export type MachineEvent =
  /** An error that no handler trapped. `line` is left out in direct mode. */
  | { type: 'error'; code: ErrorCode; line?: number; detail?: string }
  /** NEW, LOAD, RUN "file", PRUN, EXIT or the host threw away a program, given in the internal format. */
  | { type: 'programReplaced'; previous: Uint8Array; cause: 'NEW' | 'LOAD' | 'EXIT' | 'host' }
  /** The PROM that starts on restart has taken the place of another program. */
  | { type: 'promTookOver' }
  /** SYSTEM has left BASIC for a system that has no prompt here. If the machine is run again, it signs on afresh. */
  | { type: 'basicEnded' }
  /** A command has led into the program's lines. */
  | { type: 'programStarted' }
  | TypingEvent
  /** Something to say beside the console, such as why a drive refused a write. */
  | { type: 'notice'; text: string };

export const MACHINE_MODELS = ['isis', 'rmx', 'mbasic5', 'mbasic4'] as const;
export type MachineModel = (typeof MACHINE_MODELS)[number];

/** Intel's two machines have one BASIC between them, and its file names and PROMs. The others are CP/M's. */
export function isIntelModel(model: MachineModel): boolean {
  return model === 'isis' || model === 'rmx';
}

/** Each BASIC goes by the name of its usual machine. */
export type BasicName = Exclude<MachineModel, 'rmx'>;

export function basicOf(model: MachineModel): BasicName {
  return model === 'rmx' ? 'isis' : model;
}

/** Whether a program in the internal format means the same on both. */
export function haveSameBasic(a: MachineModel, b: MachineModel): boolean {
  return basicOf(a) === basicOf(b);
}

/** What may change while a machine runs. */
export interface MachineSettings {
  /** RMX/80 always echoes. */
  rubout: RuboutStyle;
  /** Whether cursor keys edit and recall lines, a Syntax error stays out of EDIT, and a breakpoint takes commands. */
  comforts: boolean;
  /** Whether a program whose strings have only capitals gets capitals for the letters typed. */
  capitals: boolean;
  /** Whether to keep to about the pace of a 2 MHz 8080. */
  paced: boolean;
  proms: readonly Prom[];
  /** RMX/80 only: the address of a PROM program to run on restart. */
  startAddress?: number;
  /** Whether RND starts somewhere new on each RUN. A program that gives a seed still gets that seed's numbers. */
  freshRandom?: boolean;
}

/** What a person can set at the console that outlasts RUN, and that a program may therefore rely on. */
export interface ConsoleSetup {
  stringSpace?: number;
  memoryTop?: number;
  width?: number;
}

export interface MachineOptions extends Partial<MachineSettings> {
  /** Leaves out the sign-on, `Ok`, EDIT after a Syntax error and the prompt after EXIT: all but the program's console. */
  batch?: boolean;
  /** The highest address that BASIC may use, and its string space in bytes, when the machine is switched on. */
  memoryTop?: number;
  stringSpace?: number;
  /** What WIDTH is when the machine is switched on. */
  width?: number;
  /** False when the host's terminal shows typed lines itself. */
  echo?: boolean;
  /** True if a person is at the keyboard, so that INKEY$ never waits for a key. */
  liveKeyboard?: boolean;
  /** True to read files as the original does: LF alone ends no line, and CONTROL-Z no listing. */
  exactText?: boolean;
  /** For tests: compile the loops around a statement for speed after this many runs, whatever it would gain. */
  heatThreshold?: number;
}

export type MachineState =
  /** At `Ok`, waiting for a line. */
  | 'command'
  /** In EDIT or AUTO. */
  | 'editing'
  | 'running'
  /** A program waits for the keyboard. */
  | 'input'
  /** The debugger holds a program. */
  | 'paused'
  /** Out of BASIC, as at ISIS-II's `-` prompt: there is no program. */
  | 'system';

/** A line of a listing that could not be entered. */
export interface RejectedLine {
  /** Counted from 0 in the text given. */
  index: number;
  code: ErrorCode;
}
