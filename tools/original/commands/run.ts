import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { sameBytes, toBytes } from '../../../src/engine/bytes.ts';
import { BasicError } from '../../../src/engine/errors.ts';
import { keystrokes } from '../../../test/support/console.ts';
import { BenchError } from '../bench-error.ts';
import { type Computer, STATES_PER_SECOND } from '../computers/computer.ts';
import { MACHINE_OPTION, mishapIn, originalNamed } from '../originals.ts';

const OPTIONS = {
  ...MACHINE_OPTION,
  drive: { type: 'string', multiple: true },
  raw: { type: 'boolean' },
  time: { type: 'boolean' },
} as const;
const MOST_STATES = 10_000 * STATES_PER_SECOND;

/** Types standard input at the original, and prints its console. */
export function runKeys(args: string[]): boolean {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const original = originalNamed(values.machine);
  const computer = original.newComputer();
  const unmounts = (values.drive ?? []).map((pair) => mount(computer, pair));
  const signOn = computer.boot([original.command, ...positionals].join(' '));
  const start = computer.states;
  const input = readFileSync(0, 'latin1');
  const typed = computer.type(values.raw ? input : keystrokes(input), MOST_STATES);
  const text = signOn + typed.text;
  process.stdout.write(toBytes(values.raw ? text : text.replaceAll('\r\n', '\n')));
  for (const unmount of unmounts) unmount();
  if (computer.printer) console.error(`printer: ${JSON.stringify(computer.printer)}`);
  if (values.time) console.error(`${((computer.states - start) / STATES_PER_SECOND).toFixed(3)} s at 2 MHz`);
  const mishap = mishapIn(typed);
  if (mishap) console.error(mishap);
  return !mishap;
}

/** Copies a folder's files to a drive, and gives a function that writes back those that are new or changed. */
function mount(computer: Computer, pair: string): () => void {
  const [, digit, folder] = /^(\d)=(.+)$/s.exec(pair) ?? [];
  if (!folder) throw new BenchError(`--drive takes N=FOLDER, not "${pair}".`);
  const drive = Number(digit);
  mkdirSync(folder, { recursive: true });
  const names = readdirSync(folder, { withFileTypes: true }).flatMap((each) => (each.isDirectory() ? [] : each.name));
  for (const name of names) {
    try {
      computer.put(drive, name.toUpperCase(), new Uint8Array(readFileSync(join(folder, name))));
    } catch (error) {
      throw error instanceof BasicError ? new BenchError(`${join(folder, name)}: ${error.message}`) : error;
    }
  }
  const before = computer.files(drive);
  return () => {
    for (const [name, bytes] of computer.files(drive)) {
      const old = before.get(name);
      if (old && sameBytes(old, bytes)) continue;
      writeFileSync(join(folder, names.find((each) => each.toUpperCase() === name) ?? basename(name)), bytes);
    }
  };
}
