import type { Path } from '../../../files/path.ts';
import type { LoadModule } from '../../../prom/load-module.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Resident } from '../../../runtime/system.ts';
import { BUDGET_SPENT, type Task } from '../../../task.ts';
import { EditedLines, terminalOf } from './edited-lines.ts';
import { asFault, refuse, Status } from './faults.ts';
import { nameOf, type OpenFile, OpenFiles, requireAccess } from './open-files.ts';
import { Access } from './stream.ts';
import { SystemConsole } from './system-console.ts';

const Connection = { consoleOutput: 0, consoleInput: 1, first: 2, last: 7 } as const;

/** What ISIS-II keeps between calls: the console, and the files that have a connection number. */
export class Kernel implements Resident {
  readonly files: OpenFiles;
  readonly console: SystemConsole;
  /** What LOAD leaves for the prompt to put in memory and start, as it must once BASIC has been left. */
  pending: LoadModule | undefined;
  /** Whether a program has had the memory to itself since BASIC last ran. */
  hasLentMemory = false;
  private readonly connections = new Map<number, OpenFile>();
  private isOff = false;

  constructor(readonly rt: Runtime) {
    this.files = new OpenFiles(rt);
    this.console = new SystemConsole(rt, this.files);
  }

  fileAt(connection: number): OpenFile {
    if (connection === Connection.consoleOutput) return this.console.output;
    if (connection === Connection.consoleInput) return this.console.input;
    return this.connections.get(connection) ?? refuse(Status.notOpen);
  }

  /** Gives the connection number. `echo` makes the file line-edited, and its low byte is where the lines are echoed. */
  *open(path: Path, access: number, echo: number): Task<number> {
    if ('device' in path) requireAccess(path.device, access);
    if ('device' in path && path.device === 'CO') return Connection.consoleOutput;
    if ('device' in path && path.device === 'CI') return Connection.consoleInput;
    // BASIC's own files would have numbers too.
    let connection = Connection.first + this.rt.files.views().length;
    while (this.connections.has(connection)) connection++;
    if (connection > Connection.last) refuse(Status.tooManyOpen);
    if (echo && !(access & Access.read && this.echoFile(echo))) refuse(Status.badEchoFile);
    const file = yield* this.files.open(path, access);
    if (echo)
      file.lines = new EditedLines(terminalOf(file.stream, (bytes) => this.echoFile(echo)?.stream.write(bytes)));
    this.connections.set(connection, file);
    return connection;
  }

  *close(connection: number): Task {
    const file = this.fileAt(connection);
    if (this.connections.delete(connection)) yield* this.files.close(file);
  }

  /** Closes what a program has left open, and says beside the console what a drive refuses. */
  *closeAll({ wasCutShort = false } = {}): Task {
    for (const [connection, file] of this.connections) {
      this.connections.delete(connection);
      yield* this.closing(file, wasCutShort ? this.files.abandon(file) : this.files.close(file));
    }
  }

  /** After a fatal error or CONTROL-C: no file is open, and the console is the terminal. */
  *restart(): Task {
    this.pending = undefined;
    yield* this.closeAll({ wasCutShort: true });
    this.console.resetInput();
    yield* this.closing(this.console.output, this.console.resetOutput());
  }

  storeAtRest(): Task {
    return this.files.storeAtRest();
  }

  switchOff(): void {
    this.isOff = true;
    this.files.releaseAll();
    this.giveBackMemory();
    this.rt.keyboard.script = this.rt.resident = undefined;
    this.rt.keyboard.passesControls = false;
  }

  /** Clears BASIC's buffers and its empty program. What lies elsewhere stays, for USR to call. */
  giveBackMemory(): void {
    if (!this.hasLentMemory) return;
    const { bytes, map } = this.rt.memory;
    bytes.fill(0, map.directLine, map.lineBufferEnd).fill(0, map.files.first - map.files.header, map.textStart + 2);
    this.hasLentMemory = false;
  }

  /**
   * A machine that is switched off sees a wait for its drives through before it starts anew. The work must not go on
   * after that wait, since the memory is already BASIC's again.
   */
  *whileOn<T>(work: Task<T>): Task<T> {
    while (!this.isOff) {
      const step = work.next();
      if (step.done) return step.value;
      yield step.value;
    }
    for (;;) yield BUDGET_SPENT;
  }

  private echoFile(echo: number): OpenFile | undefined {
    const file = echo & 0xff ? this.connections.get(echo & 0xff) : this.console.output;
    return file && file.access & Access.write ? file : undefined;
  }

  private *closing(file: OpenFile, work: Task): Task {
    try {
      yield* work;
    } catch (error) {
      const { detail, message } = asFault(error);
      this.rt.notify(`${nameOf(file)} could not be saved. ${detail ?? `${message}.`}`);
    }
  }
}

export function kernelOf(rt: Runtime): Kernel {
  return rt.resident instanceof Kernel ? rt.resident : (rt.resident = new Kernel(rt));
}
