/** The `-` prompt of ISIS-II. */
import { toText } from '../../../bytes.ts';
import { Break } from '../../../console/keyboard.ts';
import { BasicError } from '../../../errors.ts';
import type { DiskPath } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Invocation } from '../../../runtime/system.ts';
import type { Task } from '../../../task.ts';
import { Abort } from '../kernel/calls.ts';
import { errorLine, Fault } from '../kernel/faults.ts';
import { type Kernel, kernelOf } from '../kernel/kernel.ts';
import { loadOverBasic, runProgram } from '../kernel/program.ts';
import { say } from '../system-line.ts';
import { copy } from './copy.ts';
import { dir } from './dir.ts';
import { attrib, deleteFiles, rename } from './file-commands.ts';
import { baprom, debug, hexToObject, loadAndRun } from './modules.ts';
import { submit } from './submit.ts';
import { findOn, sayLine, type Utility } from './utility.ts';
import { Complaint, diskPathOf, Words } from './words.ts';

const UTILITIES: Record<string, Utility> = {
  ATTRIB: attrib,
  BAPROM: baprom,
  COPY: copy,
  DEBUG: debug,
  DELETE: deleteFiles,
  DIR: dir,
  HEXOBJ: hexToObject,
  RENAME: rename,
  SUBMIT: submit,
};

/** What ISIS-II prints as it starts again after a fatal error. */
const SIGN_ON = '\r\nISIS-II, V\x004.\x003\r\n';
/** Where the original's prompt calls the system. */
const PROMPT_ADDRESS = 0x4131;

/** Takes commands until one starts BASIC. */
export function runShell(rt: Runtime): Task<Invocation> {
  const kernel = kernelOf(rt);
  return kernel.whileOn(takeCommands(kernel));
}

function* takeCommands(kernel: Kernel): Task<Invocation> {
  const { rt } = kernel;
  for (;;) {
    try {
      for (let module; (module = kernel.pending);) {
        kernel.pending = undefined;
        loadOverBasic(kernel, module.segments);
        if (module.start !== undefined) yield* runProgram(kernel, module.start);
      }
      rt.keyboard.passesControls = false;
      yield* kernel.closeAll();
      yield* rt.terminal.breakPoint();
      kernel.console.say('-');
      const invocation = yield* perform(kernel, toText(yield* kernel.console.readLine()));
      if (!invocation) continue;
      kernel.giveBackMemory();
      return invocation;
    } catch (error) {
      yield* recover(kernel, error);
    }
  }
}

function* recover(kernel: Kernel, error: unknown): Task {
  const { rt } = kernel;
  if (error instanceof Break) return yield* kernel.restart();
  // The console may be a file, and unable to take the message.
  if (error instanceof Complaint && !kernel.console.output.handle) return sayLine(rt, error.message);
  if (error instanceof Complaint) return say(rt.terminal, `${error.message}\r\n`);
  if (error instanceof BasicError) {
    say(rt.terminal, `${(error.detail ?? error.message).toUpperCase()}\r\n`);
    return yield* kernel.restart();
  }
  const abort = error instanceof Fault ? new Abort(error, PROMPT_ADDRESS) : error;
  if (!(abort instanceof Abort)) throw error;
  const { status, detail } = abort.fault;
  say(rt.terminal, errorLine(status, abort.address) + SIGN_ON);
  if (detail) rt.notify(`ISIS-II error ${status}: ${detail}`);
  yield* kernel.restart();
}

/** The built-in commands are on every drive. Only a command typed with its drive finds a file of their names. */
function* perform(kernel: Kernel, line: string): Task<Invocation | undefined> {
  const { rt } = kernel;
  const words = new Words(line);
  if (words.isEmpty) return undefined;
  const command = words.next();
  const path = commandPath(command);
  const isBuiltIn = path && (path.name === 'BASIC' || Object.hasOwn(UTILITIES, path.name));
  if (!path) sayLine(rt, `${command}, BAD FILENAME`);
  else if ((!isBuiltIn || command.startsWith(':')) && (yield* findOn(rt, path))) {
    // A program reads the rest of its command from the console.
    kernel.console.lines.rescan(line.length - words.tail.length);
    yield* loadAndRun(rt, path);
  } else if (path.name === 'BASIC') return invocation(words);
  else if (isBuiltIn) yield* UTILITIES[path.name](rt, words, path.drive);
  else sayLine(rt, `${command}, NO SUCH FILE`);
  return undefined;
}

function commandPath(command: string): DiskPath | undefined {
  try {
    return diskPathOf(command);
  } catch {
    return undefined;
  }
}

/** A file after MEMTOP is ignored, as in the original. */
function invocation(words: Words): Invocation {
  const memoryTop = words.address('MEMTOP');
  if (memoryTop !== undefined || words.isEmpty) return { memoryTop };
  return { file: words.next(), memoryTop: words.address('MEMTOP') };
}
