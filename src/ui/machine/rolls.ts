import type { OutputDevice, Report } from '../../engine/worker/protocol.ts';
import { Roll } from './roll.ts';
import { createEarly } from '../controls/early-store.ts';

export type RollDevice = Exclude<OutputDevice, 'console'>;

export const ROLL_DEVICES: readonly RollDevice[] = ['printer', 'punch', 'userDriver'];
/** Laying out text for every report of a flood would hold up the console. */
const REDRAW_MS = 100;

/** A roll changes in place, so the object around it is replaced to say that it has. */
export type Rolls = Record<RollDevice, { roll: Roll }>;

export const useRolls = createEarly<Rolls>(() => ({
  printer: { roll: new Roll() },
  punch: { roll: new Roll() },
  userDriver: { roll: new Roll() },
}));

const awaitingRedraw = new Set<RollDevice>();

export function feedRolls(output: Report['output']): void {
  for (const device of ROLL_DEVICES) {
    const bytes = output[device];
    if (!bytes) continue;
    useRolls.getState()[device].roll.append(bytes);
    if (awaitingRedraw.has(device)) continue;
    awaitingRedraw.add(device);
    setTimeout(() => {
      awaitingRedraw.delete(device);
      setRoll(device, useRolls.getState()[device].roll);
    }, REDRAW_MS);
  }
}

export function setRoll(device: RollDevice, roll: Roll): void {
  useRolls.setState({ [device]: { roll } });
}
