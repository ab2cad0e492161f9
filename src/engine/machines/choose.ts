/** Which machine a program is for. See docs/guide/choosing.md. */
import { Fitting } from '../analysis/fit/fit.ts';
import type { Model } from '../execution/model.ts';
import { haveSameBasic, type MachineModel } from '../host.ts';
import { isEmptyImage } from '../program/image.ts';
import { ownerOf } from '../program/other-dialects.ts';
import { CANDIDATES, MODELS, rivalsOf } from './all.ts';

export interface Choice {
  machine: MachineModel;
  /** A sentence that says why, unless the machine is the present one. */
  reason?: string;
}

/** For a listing as `Machine.setProgram` takes it, or a tokenised or protected file. */
export function chooseMachine(program: string | Uint8Array, present: MachineModel = 'isis'): Choice {
  if (typeof program !== 'string') return ownMachine(program, present);
  const model = MODELS[present];
  const fitting = new Fitting(program, CANDIDATES);
  if (fitting.cost(model) === 0) return { machine: present };

  const best = bestOf(fitting, rivalsOf(model));
  if (!best || fitting.cost(best) >= fitting.cost(model)) return { machine: present };
  const remaining = new Set(fitting.misfits(best).map(({ what }) => what));
  const misfits = fitting.misfits(model);
  const { what } = misfits.find(({ what }) => !remaining.has(what)) ?? misfits[0];
  return { machine: best.name, reason: `On ${model.dialect.fullTitle}, ${what}.` };
}

/** The machine with the least amiss, and then with the least that might go wrong. */
export function bestOf(fitting: Fitting, models: readonly Model[]): Model | undefined {
  const roomy = models.filter((model) => !fitting.isTooBig(model));
  const hopeful = (roomy.length > 0 ? roomy : models).toSorted((a, b) => fitting.doubts(a) - fitting.doubts(b));
  // The search ends at the first with nothing amiss, to spare the compiling for the rest.
  return (
    hopeful.find((model) => fitting.cost(model) === 0) ?? hopeful.sort((a, b) => fitting.cost(a) - fitting.cost(b))[0]
  );
}

function ownMachine(image: Uint8Array, present: MachineModel): Choice {
  const { name, machine = present } = ownerOf(image) ?? {};
  if (isEmptyImage(image) || haveSameBasic(machine, present)) return { machine: present };
  return { machine, reason: `It was saved by ${name}.` };
}
