/** What the adviser's worker works out. It needs every dialect, which is why the page does not do it itself. */
import type { MachineModel } from '../../engine/host.ts';
import { type Failure, machineAfterError } from '../../engine/machines/after-error.ts';
import { type Choice, chooseMachine } from '../../engine/machines/choose.ts';
import { foreignBasicOf, type ForeignProgram } from '../../engine/machines/foreign.ts';
import { FormatError } from '../../storage/format-error.ts';
import { importProgram } from '../../storage/listing/import.ts';

export interface Advice extends Choice {
  /** Set if the program is for none of the machines. Its fix is for the very text that was asked about. */
  foreign?: ForeignProgram;
}

export const ADVICE = {
  onProgram(program: string | Uint8Array, present: MachineModel): Advice {
    const foreign = typeof program === 'string' ? foreignBasicOf(program.split('\n'), present) : undefined;
    return { ...chooseMachine(program, present), foreign };
  },

  onFile(data: Uint8Array, present: MachineModel): Advice {
    try {
      return ADVICE.onProgram(importProgram(data).program, present);
    } catch (error) {
      if (error instanceof FormatError) return { machine: present };
      throw error;
    }
  },

  afterError(listing: string, present: MachineModel, failure: Failure): Advice {
    const foreign = foreignBasicOf(listing.split('\n'), present);
    return { machine: present, ...machineAfterError(listing, present, failure), foreign };
  },
};
