/** How the rest of the page talks to the machine. */
import { toBytes } from '../../engine/bytes.ts';
import type { MachineEvent } from '../../engine/host.ts';
import { remote } from '../../engine/worker/channel.ts';
import type { WorkerCalls } from '../../engine/worker/protocol.ts';

export interface MachineCall {
  method: keyof WorkerCalls;
  args: unknown[];
}

type Listener<T> = (value: T) => void;
type Send = (call: MachineCall) => Promise<unknown>;

const callListeners = new Set<Listener<MachineCall>>();
const eventListeners = new Set<Listener<MachineEvent>>();
const early: (() => void)[] = [];
let send: Send = (call) => new Promise((resolve) => early.push(() => resolve(send(call))));

/** Every call of the worker's protocol. Calls are taken in order, and one that BASIC refuses gives a BasicError. */
export const machine = remote<WorkerCalls>((method, args) => {
  for (const listener of callListeners) listener({ method, args });
  return send({ method, args });
});

/** Presses keys, given as characters below 100H. */
export function pressKeys(keys: string): void {
  void machine.press(toBytes(keys));
}

/** The listener hears of each call before it leaves, and calls that it makes itself go first. Returns its removal. */
export function beforeSend(listener: Listener<MachineCall>): () => void {
  callListeners.add(listener);
  return () => callListeners.delete(listener);
}

/** The listener hears each event before the store shows its result. Returns its removal. */
export function onMachineEvent(listener: Listener<MachineEvent>): () => void {
  eventListeners.add(listener);
  return () => eventListeners.delete(listener);
}

export function announceEvent(event: MachineEvent): void {
  for (const listener of eventListeners) listener(event);
}

/** Sends calls to a new worker from now on, beginning with any that were made before there was one. */
export function connectMachine(to: Send): void {
  send = to;
  for (const retry of early.splice(0)) retry();
}
