import { Control } from '../engine/console/keyboard.ts';
import { errorMessage } from '../engine/errors.ts';
import type { Model } from '../engine/execution/model.ts';
import type { MachineEvent } from '../engine/host.ts';
import { Machine } from '../engine/machine.ts';
import type { Pause } from '../engine/task.ts';
import { Inlet } from './inlet.ts';
import type { CursorPress, RunOptions, RunResult } from './options.ts';
import { Outlet } from './outlet.ts';

const SLICE_MS = 10;
/** Minutes of an 8080's time. A program that polls more often than this after its input has ended is waiting for a key. */
const POLLS_AFTER_INPUT = 100_000;
const PORT_POLL_MS = 10;
const ACT_AT_ONCE: readonly number[] = [Control.C, Control.O, Control.Q, Control.S];
/** Lets signals and keys in between slices. A timer would cost a millisecond each time. */
const soon: (action: () => void) => void = globalThis.setImmediate ?? setTimeout;

/** Drives a machine against a caller's console, and is idle whenever the machine waits. */
export class Runner {
  readonly machine: Machine;
  /** Is told of each untrapped error, once its message is out. */
  onError: ((error: { code: number; line?: number }) => void) | undefined;
  private readonly errors: { code: number; line?: number }[] = [];
  private readonly inlet: Inlet;
  private readonly outlet: Outlet;
  private readonly notices: string[] = [];
  /** The revision of the program that the caller was last told of, and whether a command has started one since. */
  private told = { revision: -1, hasStarted: false };
  private isMuted = false;
  private hasLeftBasic = false;
  private hasEndedKeys = false;
  private hasPolledInVain = false;
  private result: RunResult = { outcome: 'ended' };
  private failure: { error: unknown } | undefined;
  private wake = (): void => undefined;

  /** With `isBatch` there is no sign-on and no `Ok`, and the run is over when the program is. */
  constructor(
    private readonly options: RunOptions,
    private readonly isBatch: boolean,
    model: Model,
  ) {
    const { console, baud = 0, drives, printer, punch, ports, userDriver } = options;
    const { paced, rubout, echo, proms, startAddress, stringSpace, memoryTop, routines = [] } = options;
    const wake = (): void => this.wake();
    const fail = (error: unknown): void => {
      this.failure ??= { error };
      wake();
    };
    this.inlet = new Inlet(console, wake, fail);
    this.outlet = new Outlet(console, baud, wake, fail);
    const write = (bytes: Uint8Array): void => {
      if (this.isMuted) return;
      this.tellOfProgram();
      this.outlet.send(bytes);
    };
    this.machine = new Machine(
      {
        write,
        drives,
        printer,
        punch,
        ports,
        userDriver,
        onEvent: (event) => this.note(event),
        onPoll: () => this.offerKey(),
      },
      {
        paced,
        rubout,
        echo,
        proms,
        startAddress,
        stringSpace,
        memoryTop,
        exactText: options.exactText,
        batch: isBatch,
        liveKeyboard: console.listen !== undefined,
      },
      model,
    );
    this.machine.configure({ comforts: options.comforts, capitals: options.comforts });
    this.machine.loadSegments(routines);
  }

  /** Runs to the end, and then closes any files left open. Rejects with whatever the caller's console threw. */
  async run(): Promise<RunResult> {
    const { console, signal } = this.options;
    const wake = (): void => this.wake();
    signal?.addEventListener('abort', wake);
    try {
      console.listen?.((keys) => this.press(keys));
      await this.runUntilOver();
      await this.closeFiles();
      await this.drain();
    } finally {
      signal?.removeEventListener('abort', wake);
      this.outlet.discard();
    }
    if (this.failure) throw this.failure.error;
    return this.result;
  }

  private get isStopped(): boolean {
    return this.failure !== undefined || this.options.signal?.aborted === true;
  }

  private async runUntilOver(): Promise<void> {
    const { machine, inlet } = this;
    let lastTurn = performance.now();
    while (!this.isStopped) {
      const pause = this.runSlice();
      if (this.hasLeftBasic) return void (this.result = { outcome: 'ended' });
      if (this.hasPolledInVain) return void (this.result = { outcome: 'outOfInput' });
      if (this.outlet.isBusy) await this.drain();
      else if (pause.reason !== 'key') await this.waitOut(pause);
      else if (this.isBatch && machine.state !== 'input' && machine.state !== 'running') return;
      else if (inlet.isExhausted && this.mayGoOnWithoutKeys) this.endKeys();
      else if (inlet.isExhausted) return void (this.result = { outcome: 'outOfInput' });
      else if (!this.feed()) await this.idle();
      // Promises that are already settled never let the event loop turn, so this has to.
      if (performance.now() - lastTurn < SLICE_MS) continue;
      await new Promise<void>((resolve) => soon(resolve));
      lastTurn = performance.now();
    }
    this.result = { outcome: 'interrupted' };
  }

  /** On a slow line the machine stays in step with what has been shown. Notices follow the output that they explain. */
  private runSlice(): Pause {
    const pause = this.machine.run(SLICE_MS, this.options.baud ? 1 : undefined);
    for (const notice of this.notices.splice(0)) this.options.onNotice?.(notice);
    for (const error of this.errors.splice(0)) this.onError?.(error);
    return pause;
  }

  /** A program gets one key at a time. Any left over when it ended would be obeyed as commands. */
  private feed(): boolean {
    const keys = this.inlet.take(this.isBatch ? 1 : Infinity);
    if (!keys) return false;
    if ('sends' in keys) this.machine.pressCursorKey(keys.key, keys.sends);
    else if (this.options.console.listen) this.machine.press(keys);
    else this.machine.type(keys);
    return true;
  }

  /** A program that only glances at the keyboard should run to its end without any input. A raw console ends at once. */
  private get mayGoOnWithoutKeys(): boolean {
    return this.isBatch && !this.options.exactText && !this.hasEndedKeys;
  }

  private endKeys(): void {
    this.hasEndedKeys = true;
    this.machine.endKeys(POLLS_AFTER_INPUT);
  }

  private offerKey(): void {
    if (this.inlet.isExhausted) this.hasPolledInVain = true;
    else this.feed();
  }

  private press(keys: Uint8Array | CursorPress | undefined): void {
    if (!keys || ('sends' in keys && this.isBatch)) return this.inlet.add(keys);
    if ('sends' in keys) {
      this.machine.pressCursorKey(keys.key, keys.sends);
      return this.wake();
    }
    for (const key of keys) {
      if (key === Control.C) this.interrupt();
      if (this.isBatch && !ACT_AT_ONCE.includes(key)) this.inlet.add(Uint8Array.of(key));
      else this.machine.press(Uint8Array.of(key));
    }
    this.wake();
  }

  private interrupt(): void {
    this.inlet.discard();
    this.outlet.discard();
    this.result = { outcome: 'interrupted' };
  }

  /** RUN closes every file, and an empty program does nothing more. */
  private async closeFiles(): Promise<void> {
    const { machine } = this;
    if (machine.state === 'system') return;
    this.isMuted = !this.isBatch || this.isStopped;
    machine.setProgram('');
    machine.start();
    for (let pause = this.runSlice(); pause.reason !== 'key'; pause = this.runSlice()) await this.waitOut(pause);
  }

  private async drain(): Promise<void> {
    while (this.outlet.isBusy && !this.isStopped) await this.idle();
  }

  private async waitOut(pause: Pause): Promise<void> {
    if (pause.reason === 'budget') return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await this.idle((wake) => {
      if (pause.reason === 'storage') void pause.done.then(wake);
      else timer = setTimeout(wake, pause.reason === 'sleep' ? pause.milliseconds : PORT_POLL_MS);
    });
    clearTimeout(timer);
  }

  /** Waits until a key, the console, the signal or whatever `arrange` sets up has news. */
  private idle(arrange?: (wake: () => void) => void): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      arrange?.(resolve);
    });
  }

  private tellOfProgram(): void {
    const { machine, told } = this;
    if (machine.programRevision === told.revision && !told.hasStarted) return;
    const isUnderWay = machine.state === 'running' || machine.state === 'input';
    this.told = { revision: machine.programRevision, hasStarted: false };
    this.options.onProgram?.(machine.listing(), isUnderWay && !told.hasStarted);
  }

  private note(event: MachineEvent): void {
    if (event.type === 'programStarted') this.told.hasStarted = true;
    if (event.type === 'basicEnded') this.hasLeftBasic = true;
    if (event.type === 'notice') this.notices.push(event.text);
    if (event.type !== 'error') return;
    const { code, line, detail } = event;
    this.errors.push({ code, line });
    this.result = {
      outcome: 'error',
      code,
      message: errorMessage(code, this.machine.model.dialect.errors.messages),
      line,
    };
    if (detail) this.notices.push(detail);
  }
}
