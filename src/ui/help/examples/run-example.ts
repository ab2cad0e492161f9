import { toBytes, toText } from '../../../engine/bytes.ts';
import { Machine } from '../../../engine/machine.ts';
import { keysOf, plainText, type Shown, type Trial } from './example.ts';
import type { Host } from '../../../engine/host.ts';
import { loadModel } from '../../../engine/machines/load.ts';

const SLICE_MILLISECONDS = 50;

/** Types an example at a machine of its own, with empty drives, and gives what it shows after the sign-on. */
export async function runExample({ example, model }: Trial): Promise<Shown> {
  let console = '';
  let printer = '';
  const host: Host = { write: (bytes) => (console += toText(bytes)), printer: (bytes) => (printer += toText(bytes)) };
  const machine = new Machine(host, {}, await loadModel(model));
  await runUntilIdle(machine);
  console = '';
  machine.type(toBytes(keysOf(example)));
  await runUntilIdle(machine);
  return { console: plainText(console), printer: plainText(printer) };
}

async function runUntilIdle(machine: Machine): Promise<void> {
  for (;;) {
    const pause = machine.run(SLICE_MILLISECONDS);
    if (pause.reason === 'storage') await pause.done;
    else if (pause.reason !== 'budget') return;
  }
}
