import type { KeyboardDriver } from '../console/habits.ts';
import type { FileRules } from '../files/file-system.ts';
import type { Processor } from '../i8080/processor.ts';
import type { Task } from '../task.ts';
import type { Runtime } from './runtime.ts';

/** What lies beneath BASIC: file names, devices, and what 8080 code can call. */
export interface System {
  keyboard: KeyboardDriver;
  files(rt: Runtime): FileRules;
  firmware: Firmware;
  /** Whether a program in PROM can start when the machine is switched on. */
  startsFromProm: boolean;
  /** Where leaving BASIC leads: takes commands until one starts BASIC again. */
  shell?(rt: Runtime): Task<Invocation>;
}

/** The part of a system that holds files for 8080 programs, once one has asked it to. */
export interface Resident {
  storeAtRest(): Task;
  closeAll(): Task;
  /** Lets go of its files as they were last stored, and of the console. */
  switchOff(): void;
}

/** What the BASIC command asked for. */
export interface Invocation {
  file?: string;
  memoryTop?: number;
}

/** The system's own code, which is answered here in place of being run. */
export interface Firmware {
  /** Puts into memory what leads to it. */
  install?(bytes: Uint8Array): void;
  /** `isAdrift` says that the processor has come through empty memory, and not by a jump. */
  holds(rt: Runtime, address: number, isAdrift: boolean): boolean;
  /** Does the work of the address at which the processor stands, short of returning. */
  serve(rt: Runtime, cpu: Processor): Task;
}
