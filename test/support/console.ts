import { toBytes, toText } from '../../src/engine/bytes.ts';
import type { Host, MachineModel, MachineOptions } from '../../src/engine/host.ts';
import { Machine } from '../../src/engine/machine.ts';
import { ISIS } from '../../src/engine/machines/isis.ts';
import { MBASIC_4 } from '../../src/engine/machines/mbasic4.ts';
import { MBASIC_5 } from '../../src/engine/machines/mbasic5.ts';
import { RMX } from '../../src/engine/machines/rmx.ts';
import { isisII } from '../../src/engine/systems/isis/index.ts';
import * as resident from '../../src/engine/systems/isis/resident.ts';

/** It never has to wait for its prompt and system calls to be fetched. */
const ISIS_AT_ONCE = { ...ISIS, system: isisII(() => resident) };

export const MODELS = { isis: ISIS_AT_ONCE, rmx: RMX, mbasic5: MBASIC_5, mbasic4: MBASIC_4 };

const NAMED_KEYS = { ESC: '\x1b', RUBOUT: '\x7f', LF: '\n', TAB: '\t' };

/** The key notation of a transcript: a newline is RETURN, and {ESC}, {RUBOUT}, {LF}, {TAB} and {^A} are those keys. */
export function keystrokes(script: string): string {
  return script
    .replace(/\r?\n/g, '\r')
    .replace(
      /\{(ESC|RUBOUT|LF|TAB|\^[A-Z])\}/g,
      (_, name) => NAMED_KEYS[name] ?? String.fromCharCode(name.charCodeAt(1) - 64),
    );
}

/** A machine that has signed on, and its console. */
export class TestConsole {
  readonly machine: Machine;
  readonly signOn: string;
  private output = '';
  /** A transcript stops at SYSTEM, as the command does. */
  private hasEnded = false;

  constructor(
    { model = 'isis', ...options }: MachineOptions & { model?: MachineModel } = {},
    host: Partial<Host> = {},
  ) {
    this.machine = new Machine(
      {
        ...host,
        write: (bytes) => void (this.output += toText(bytes)),
        onEvent: (event) => {
          this.hasEnded ||= event.type === 'basicEnded';
          host.onEvent?.(event);
        },
      },
      options,
      MODELS[model],
    );
    this.signOn = this.settle();
  }

  /** Types keys, and gives all that is printed until the machine next has to wait. */
  type(script: string, mostSlices?: number): string {
    return this.typeRaw(keystrokes(script), mostSlices);
  }

  typeRaw(keys: string, mostSlices?: number): string {
    this.machine.type(toBytes(keys));
    return this.settle(mostSlices);
  }

  /** Like `type`, as a live keyboard. */
  press(script: string, mostSlices?: number): string {
    this.machine.press(toBytes(keystrokes(script)));
    return this.settle(mostSlices);
  }

  /** Runs in the shortest slices, so that how far a program gets does not depend on the computer's speed. */
  settle(mostSlices = Infinity): string {
    this.hasEnded = false;
    for (let slice = 0; slice < mostSlices && !this.hasEnded && this.machine.run(0).reason === 'budget'; slice++);
    const { output } = this;
    this.output = '';
    return output;
  }
}
