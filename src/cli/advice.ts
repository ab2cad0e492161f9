/** What the command says of a program that another BASIC would suit better. */
import type { MachineModel } from '../engine/host.ts';
import type { ForeignProgram } from '../engine/machines/foreign.ts';
import type { Advice } from '../library/options.ts';
import { report } from './report.ts';

const MOST_OBSTACLES_NAMED = 8;

/** Gives a function that names each better machine once. */
export function machineAdviser(): (advice: Advice) => void {
  const named = new Set<MachineModel>();
  return ({ model, reason }) => {
    if (!named.has(model)) report(`${reason} Try --machine ${model}.`);
    named.add(model);
  };
}

export function describeForeign({ name, obstacles, fix }: ForeignProgram): string {
  const named = obstacles.slice(0, MOST_OBSTACLES_NAMED).map(({ subject, lines }) => `${subject} (line ${lines[0]})`);
  const more = obstacles.length > named.length ? ', and more' : '';
  const way = fix ? " The page's editor can translate it." : '';
  return `It looks like a program for ${name}. In its way: ${named.join(', ')}${more}.${way}`;
}
