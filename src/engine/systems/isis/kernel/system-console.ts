import { toBytes } from '../../../bytes.ts';
import { Char } from '../../../characters.ts';
import type { KeyScript } from '../../../console/keyboard.ts';
import type { Path } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { CONTROL_E } from '../system-line.ts';
import { KEYBOARDS } from './device-streams.ts';
import { StoredStream } from './disk-stream.ts';
import { EditedLines } from './edited-lines.ts';
import { refuse, Status } from './faults.ts';
import { type OpenFile, type OpenFiles, requireAccess } from './open-files.ts';
import { Access } from './stream.ts';

/** `:CI:` and `:CO:`, which start as the teletype and which CONSOL can make any files. */
export class SystemConsole implements KeyScript {
  input: OpenFile;
  output: OpenFile;
  readonly lines: EditedLines;
  /** CONTROL-E turns from a file to the keyboard, and back. */
  private isAtKeyboard = false;
  private previous = 0;

  constructor(
    private readonly rt: Runtime,
    private readonly files: OpenFiles,
  ) {
    const { terminal } = rt;
    this.lines = new EditedLines({
      put: (byte) => this.output.stream.write(Uint8Array.of(byte)),
      keysFor: (line) => terminal.keysFor(line),
      get rubout() {
        return terminal.rubout;
      },
      get passesControls() {
        return terminal.passesControls;
      },
    });
    this.input = this.asInput(files.openDevice('TI', Access.read));
    this.output = files.openDevice('TO', Access.write);
  }

  say(text: string): void {
    this.output.stream.write(toBytes(text));
  }

  /** Reads a new line, whatever is left of the last. */
  readLine(): Task<Uint8Array> {
    this.lines.forget();
    return this.lines.read(Infinity);
  }

  *setInput(path: Path): Task {
    if ('device' in path) requireAccess(path.device, Access.read);
    if ('device' in path && path.device === 'CI') return;
    this.resetInput();
    const teletype = this.input;
    if ('device' in path && path.device === 'TI') return;
    this.input = this.asInput(yield* this.files.open(path, Access.read));
    this.files.release(teletype);
  }

  *setOutput(path: Path): Task {
    if ('device' in path) requireAccess(path.device, Access.write);
    if ('device' in path && path.device === 'CO') return;
    yield* this.resetOutput();
    const teletype = this.output;
    if ('device' in path && path.device === 'TO') return;
    this.output = yield* this.files.open(path, Access.write);
    this.files.release(teletype);
  }

  resetInput(): void {
    this.files.release(this.input);
    this.input = this.asInput(this.files.openDevice('TI', Access.read));
  }

  resetOutput(): Task {
    const { output } = this;
    this.output = this.files.openDevice('TO', Access.write);
    return this.files.close(output);
  }

  nextKey(): number | undefined {
    if (this.isAtKeyboard) return undefined;
    const { stream } = this.input;
    for (;;) {
      const [byte] = stream instanceof StoredStream ? stream.take(1) : [];
      if (byte === undefined) return this.end();
      const followsReturn = this.previous === Char.return;
      this.previous = byte & 0x7f;
      if (this.takes(this.previous)) return undefined;
      if (!followsReturn || this.previous !== Char.lineFeed) return this.previous;
    }
  }

  takes(key: number): boolean {
    if (key !== CONTROL_E) return false;
    this.isAtKeyboard = !this.isAtKeyboard;
    this.say(`${this.rt.terminal.rubout === 'teletype' ? '\x05' : ''}^E`);
    return true;
  }

  /** ISIS-II would abort BASIC too, and the program in it. */
  private end(): undefined {
    this.resetInput();
    return this.rt.activity === 'system' ? refuse(Status.endOfConsole) : undefined;
  }

  private asInput(file: OpenFile): OpenFile {
    const isKeyboard = 'device' in file.path && KEYBOARDS.includes(file.path.device);
    this.rt.keyboard.script = isKeyboard ? undefined : this;
    this.isAtKeyboard = false;
    this.lines.forget();
    return Object.assign(file, { lines: this.lines });
  }
}
