import { Char } from '../../../characters.ts';
import { atOnce } from '../../../files/channel.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { openDevice } from '../devices.ts';
import { monitorKey } from '../monitor.ts';
import { Access, type Stream } from './stream.ts';

export const KEYBOARDS = ['TI', 'VI', 'I1'];
const SCREENS = ['TO', 'VO', 'O1'];

/** The teletype, the video terminal and the user's console are all the one terminal. */
export function deviceStream(rt: Runtime, device: string, access: number): Stream {
  const name = KEYBOARDS.includes(device) ? 'VI' : SCREENS.includes(device) ? 'VO' : device;
  const { write, close } = openDevice(rt, name, access === Access.read ? 'I' : 'O', false);
  // The readers are empty.
  return { read: (count) => (name === 'VI' ? readKeys(rt, count) : atOnce(new Uint8Array())), write, close };
}

function* readKeys(rt: Runtime, count: number): Task<Uint8Array> {
  const keys: number[] = [];
  for (let key; keys.length < count && (key = (yield* monitorKey(rt)) & 0x7f) !== Char.controlZ;) keys.push(key);
  return Uint8Array.from(keys);
}
