import { toBytes, toText } from '../../../engine/bytes.ts';
import { Machine } from '../../../engine/machine.ts';
import { type Example, keysOf, plainText } from './example.ts';

const SLICE_MILLISECONDS = 50;

/** Types an example at a machine of its own, with empty drives, and gives the console after the sign-on. */
export async function runExample(example: Example): Promise<string> {
  let console = '';
  const machine = new Machine({ write: (bytes) => (console += toText(bytes)) });
  await runUntilIdle(machine);
  console = '';
  machine.type(toBytes(keysOf(example)));
  await runUntilIdle(machine);
  return plainText(console);
}

async function runUntilIdle(machine: Machine): Promise<void> {
  for (;;) {
    const pause = machine.run(SLICE_MILLISECONDS);
    if (pause.reason === 'storage') await pause.done;
    else if (pause.reason !== 'budget') return;
  }
}
