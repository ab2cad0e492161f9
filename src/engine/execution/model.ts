import type { Dialect } from '../compiler/dialect.ts';
import type { MachineModel } from '../host.ts';
import type { System } from '../runtime/system.ts';

/** A dialect on a system. */
export interface Model {
  /** As settings, links, the command and the library name it. */
  name: MachineModel;
  /** What it prints first, before the count of free bytes. */
  signOn: string;
  dialect: Dialect;
  system: System;
}
