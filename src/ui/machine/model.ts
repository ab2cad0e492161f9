/** The running machine's dialect, for the parts of the page that read programs. It is not needed for the first `Ok`. */
import type { Model } from '../../engine/execution/model.ts';
import type { MachineModel } from '../../engine/host.ts';
import { ISIS } from '../../engine/machines/isis.ts';
import { loadModel } from '../../engine/machines/load.ts';
import type { Syntax } from '../../engine/program/syntax.ts';
import { useMachine } from './store.ts';

const fetched = new Map<MachineModel, Model>();

/** Rejects if the machine's code is not to be had. */
export async function fetchModel(name: MachineModel): Promise<Model> {
  const model = await loadModel(name);
  fetched.set(name, model);
  return model;
}

export function modelIfFetched(name: MachineModel): Model | undefined {
  return name === 'isis' ? ISIS : fetched.get(name);
}

/** A machine is fetched here before it is changed to. Intel's stands in only if that failed as the page started. */
export function currentModel({ model } = useMachine.getState()): Model {
  return modelIfFetched(model) ?? ISIS;
}

export function currentSyntax(): Syntax {
  return currentModel().dialect;
}

export function useModel(): Model {
  return useMachine(currentModel);
}
