/** The system calls that concern the console. */
import { toBytes } from '../../../bytes.ts';
import type { Task } from '../../../task.ts';
import { say } from '../system-line.ts';
import { asFault, errorLine, Fault } from './faults.ts';
import type { Kernel } from './kernel.ts';
import { pathIn } from './names.ts';
import { nameOf } from './open-files.ts';
import type { Parameters } from './parameters.ts';

/** Without a console there would be nowhere to report an error, so each is fatal. */
export function* consol({ console }: Kernel, given: Parameters): Task {
  try {
    const [input, output] = [pathIn(given.text(0)), pathIn(given.text(1))];
    yield* console.setInput(input);
    yield* console.setOutput(output);
  } catch (error) {
    const { status, detail } = asFault(error);
    throw new Fault(status, detail ?? 'CONSOL could not open that file.', true);
  }
}

export function whocon({ console }: Kernel, given: Parameters): void {
  given.setBytes(1, toBytes(`${nameOf(given.value(0) & 1 ? console.input : console.output)} `));
}

/** It goes to the terminal, whatever the console is. */
export function error({ rt }: Kernel, given: Parameters): void {
  say(rt.terminal, errorLine(given.value(0), given.returnAddress));
}
