import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { toBytes } from '../../engine/bytes.ts';
import { sentFor } from '../../engine/terminals/kinds.ts';
import type { BasicConsole, CursorPress, RunOptions } from '../../library/options.ts';
import type { RunArguments } from '../arguments.ts';
import { causeOf, ExitCode, report } from '../report.ts';
import { type Display, rawDisplay, terminalDisplay, textDisplay } from './display.ts';
import { FittedTerminal } from '../../engine/terminals/fitted-terminal.ts';
import { KeyDecoder } from './keys.ts';

const CONTROL_D = 4;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A shell reports death by a signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

/** Standard input and output as BASIC's console. Input is not touched until it is needed. */
export class StandardConsole {
  /** Whether a person is at both ends. With output in a pipe, the terminal keeps its own line editing. */
  readonly isLive = isatty(0) && isatty(1);
  /** The exit status, once a signal or a failure of standard output has stopped the run. */
  stoppedWith: number | undefined;
  private readonly stopper = new AbortController();
  private readonly keys = new KeyDecoder(report);
  private readonly isRaw: boolean;
  private readonly hasComforts: boolean;
  private readonly terminal: FittedTerminal;
  private readonly display: Display;
  private chunks: AsyncIterator<Buffer, undefined> | undefined;

  constructor({ isRaw, hasOldManners, terminal }: RunArguments) {
    this.isRaw = isRaw;
    this.hasComforts = this.isLive && !isRaw && !hasOldManners;
    this.terminal = new FittedTerminal(isRaw ? 'ansi' : terminal);
    if (isatty(1)) this.display = terminalDisplay(this.terminal);
    else this.display = isRaw ? rawDisplay() : textDisplay();
    // A second signal finds no listener, and so kills at once.
    for (const signal of STOP_SIGNALS) process.once(signal, () => this.stop(SIGNAL_STATUS + constants.signals[signal]));
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE' && !this.stoppedWith) report(`standard output: ${causeOf(error)}`);
      this.stop(error.code === 'EPIPE' ? ExitCode.closedPipe : ExitCode.basicError);
    });
    process.stderr.on('error', () => undefined);
  }

  get options(): Pick<RunOptions, 'console' | 'rubout' | 'comforts' | 'onProgram' | 'signal'> {
    const input: Omit<BasicConsole, 'write'> = this.isLive
      ? { listen: (press) => this.listen(press) }
      : { read: () => this.read() };
    return {
      console: { ...input, write: (bytes) => this.write(bytes) },
      rubout: this.hasComforts ? 'crt' : 'teletype',
      comforts: this.hasComforts,
      onProgram: isatty(1) ? (listing, isChained) => this.terminal.follow(listing, isChained) : undefined,
      signal: this.stopper.signal,
    };
  }

  close(): void {
    const rest = this.display.finish();
    if (rest !== '') process.stdout.write(rest);
    if (this.isLive) process.stdin.setRawMode(false);
    if (this.isLive || this.chunks) process.stdin.destroy();
  }

  private stop(status: number): void {
    this.stoppedWith ??= status;
    this.stopper.abort();
  }

  private write(bytes: Uint8Array): Promise<void> | undefined {
    if (process.stdout.write(this.display.convert(bytes))) return undefined;
    return new Promise((resolve) => process.stdout.once('drain', resolve));
  }

  private async read(): Promise<Uint8Array | undefined> {
    this.chunks ??= process.stdin[Symbol.asyncIterator]();
    const { value } = await this.chunks.next();
    if (this.isRaw && !isatty(0)) return value;
    return value ? this.keys.fromText(value) : this.keys.endOfText();
  }

  /** CONTROL-D, which BASIC has no use for, ends the input as it does elsewhere. */
  private listen(press: (keys: Uint8Array | CursorPress | undefined) => void): void {
    process.stdin.setRawMode(true);
    process.stdin.on('data', (bytes: Buffer) => {
      for (const keys of this.isRaw ? [bytes] : this.keys.fromKeyboard(bytes)) {
        if (typeof keys === 'string') press({ key: keys, sends: toBytes(sentFor(keys, this.terminal.kind)) });
        else {
          press(keys.filter((key) => key !== CONTROL_D));
          if (keys.includes(CONTROL_D)) press(undefined);
        }
      }
    });
    for (const event of ['end', 'error'])
      process.stdin.on(event, () => this.stop(SIGNAL_STATUS + constants.signals.SIGHUP));
  }
}
