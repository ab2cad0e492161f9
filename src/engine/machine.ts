import { sameBytes, toBytes } from './bytes.ts';
import { Char } from './characters.ts';
import type { Basic } from './compiler/dialect.ts';
import type { CursorKey } from './console/keyboard.ts';
import { OUTPUT_DUE } from './console/screen.ts';
import { inspect, setVariable } from './debug/inspect.ts';
import type { MachineView, VariableReference } from './debug/views.ts';
import { type Action, leadTo } from './execution/command-level.ts';
import type { Model } from './execution/model.ts';
import { reset, session, signOn } from './execution/session.ts';
import type { ConsoleSetup, Host, MachineOptions, MachineSettings, MachineState, RejectedLine } from './host.ts';
import { ISIS } from './machines/isis.ts';
import { ADDRESS_SPACE } from './memory/layout.ts';
import { type Prom, topBelowProms } from './memory/proms.ts';
import { toListing } from './program/list.ts';
import type { Resumption } from './runtime/debugger.ts';
import { Ending } from './runtime/endings.ts';
import { discardProgram, enterImage, enterListing } from './runtime/entry.ts';
import { loadSegments, plugIn } from './runtime/plug-in.ts';
import { Runtime } from './runtime/runtime.ts';
import { prepareToRun, runFromMemory } from './statements/loading.ts';
import { NEEDS_KEY, type Pause, type Task } from './task.ts';

/** One BASIC-80 computer. It does nothing until `run` is called, and never blocks. */
export class Machine {
  private readonly rt: Basic;
  private life: Task<never>;
  private lastPause: Pause = NEEDS_KEY;
  /** What takes the place of whatever the machine is doing, as soon as that can be dropped. */
  private takeover: Action | undefined;
  private readonly commands: string[] = [];

  constructor(
    host: Host,
    private readonly options: MachineOptions = {},
    readonly model: Model = ISIS,
  ) {
    this.rt = new Runtime(host, options, model.dialect, model.system);
    this.configure(options);
    this.life = session(this.rt, model, leadTo(Ending.ok));
    this.powerOn();
  }

  get state(): MachineState {
    const { activity, keyboard } = this.rt;
    return activity === 'running' && keyboard.isAsking ? 'input' : activity;
  }

  /** Runs until it must wait, the time is spent or `outputLimit` bytes are due. Calling it early does no harm. */
  run(milliseconds: number, outputLimit = OUTPUT_DUE): Pause {
    const { rt } = this;
    rt.screen.outputLimit = outputLimit;
    rt.clock.startSlice(milliseconds);
    rt.attention = true;
    try {
      do {
        if (this.canBeInterrupted) this.interrupt();
        this.lastPause = this.life.next().value;
      } while (
        (this.takeover || this.commands.length > 0) &&
        this.canBeInterrupted &&
        this.lastPause.reason !== 'budget'
      );
      return this.lastPause;
    } finally {
      const output = rt.screen.take();
      if (output.length > 0) rt.host.write(output);
      const printed = rt.printer?.take();
      if (printed?.length) rt.host.printer?.(printed);
    }
  }

  /** Queues keys, each to be taken only when BASIC asks for one. */
  type(keys: Uint8Array): void {
    this.rt.keyboard.type(keys);
  }

  /** Says that no more keys will be typed. INKEY$ then finds nothing, `polls` times, before it waits as INPUT does. */
  endKeys(polls: number): void {
    this.rt.keyboard.sparePolls = polls;
  }

  /** Like `type`, for a live keyboard: CONTROL-C, S, Q and O act at once on a running program. */
  press(keys: Uint8Array): void {
    this.rt.keyboard.press(keys);
    if (keys.some((key) => key >= Char.space)) this.promptIfPaused();
  }

  /** Moves about in a line being typed. A program that reads single keys gets the bytes that its terminal `sends`. */
  pressCursorKey(key: CursorKey, sends: Uint8Array = new Uint8Array()): void {
    this.rt.keyboard.pressCursorKey(key, sends);
    if (key === 'up') this.promptIfPaused();
  }

  /** Stops whatever is going on, and types a line at BASIC's prompt. Several are taken in order. */
  command(line: string): void {
    this.commands.push(line);
  }

  /** Throws a BasicError, and changes nothing, if a PROM cannot lie where it asks to. */
  configure(changes: Partial<MachineSettings>): void {
    const { rubout, comforts, capitals, paced, proms } = changes;
    const { settings } = this.rt;
    if (proms) plugIn(this.rt, proms, () => this.stop());
    settings.rubout = rubout ?? settings.rubout;
    settings.comforts = comforts ?? settings.comforts;
    settings.capitals = capitals ?? settings.capitals;
    settings.paced = paced ?? settings.paced;
    settings.freshRandom = changes.freshRandom ?? settings.freshRandom;
    if ('startAddress' in changes) settings.startAddress = changes.startAddress;
  }

  /** Puts routines or data into memory, and lowers BASIC's top below them. Throws a BasicError if they cannot lie there. */
  loadSegments(segments: readonly Prom[]): void {
    loadSegments(this.rt, segments, () => this.stop());
  }

  /** Switches off and on. PROMs stay plugged in. */
  restart(): void {
    this.commands.length = 0;
    this.rt.keyboard.discard();
    this.powerOn();
  }

  /** Grows whenever the program's text changes. */
  get programRevision(): number {
    return this.rt.program.revision;
  }

  /** Whether the program came from a protected file. It then has no listing, and its image is in that format too. */
  get isProtected(): boolean {
    return this.rt.program.isProtected;
  }

  /** The program in the internal format, as SAVE writes it. */
  programImage(): Uint8Array {
    return this.rt.program.image();
  }

  /** The program as LIST shows it, with a newline between lines and a vertical tab for a line feed inside one. */
  listing(): string {
    return this.isProtected ? '' : toListing(this.model.dialect, this.rt.program.lines());
  }

  /** Silently replaces the program by an image or a listing. With `edit`, the old one is not offered to the host. */
  setProgram(program: Uint8Array | string, { edit = false } = {}): RejectedLine[] {
    const { rt } = this;
    if (rt.activity === 'system') this.powerOn();
    else if (rt.activity !== 'command') this.stop();
    discardProgram(rt, edit ? undefined : 'host');
    // A constant that overflows is entered as the largest number; the message is for a person who typed it.
    const { silent } = rt.screen;
    rt.screen.silent = true;
    try {
      if (typeof program === 'string') return enterListing(rt, program);
      enterImage(rt, program);
      return [];
    } finally {
      rt.screen.silent = silent;
    }
  }

  /** RUN, without typing it. */
  start(): void {
    if (this.rt.activity === 'system') this.powerOn();
    this.takeover = runProgram(this.rt);
  }

  setBreakpoints(lines: readonly number[]): void {
    this.rt.debug.breakpoints = new Set(lines);
  }

  /** Lets a paused program go on. At the prompt it is a silent CONT, or RUN if there is nothing to continue. */
  resume(how: Resumption): void {
    const { rt } = this;
    if (rt.activity === 'paused' || rt.activity === 'running') return rt.debug.resume(how, rt.at);
    if (rt.activity === 'system') return;
    const statement = this.inspect().line === undefined ? undefined : rt.continueAt;
    rt.debug.resume(how, statement);
    if (statement === undefined) this.start();
    else this.takeover = leadTo(statement);
  }

  inspect(): MachineView {
    return inspect(this.rt);
  }

  /** Throws a BasicError if the variable cannot take the text. */
  setVariable(variable: VariableReference, text: string): void {
    setVariable(this.rt, variable, text);
  }

  /** The options that would set another machine up as CLEAR and WIDTH have set this one. Defaults are left out. */
  consoleSetup(): ConsoleSetup {
    const { memory, screen, settings } = this.rt;
    const stringSpace = memory.top - memory.boundary;
    return {
      ...(!memory.hasOwnStack && stringSpace !== memory.map.setAside && { stringSpace }),
      ...(memory.top !== topBelowProms(memory.map, settings.proms, memory.map.top) && { memoryTop: memory.top }),
      ...(screen.width !== this.model.dialect.console.width && { width: screen.width }),
    };
  }

  /** A protected program's text reads as zeros. */
  memorySnapshot(): Uint8Array {
    const { bytes, map, scalarsStart } = this.rt.memory;
    const snapshot = bytes.slice(0, ADDRESS_SPACE);
    return this.isProtected ? snapshot.fill(0, map.textStart, scalarsStart) : snapshot;
  }

  setProfiling(isOn: boolean): void {
    this.rt.debug.isProfiling = isOn;
    if (!isOn) this.rt.debug.counts.clear();
  }

  /** How many times each line has been entered since RUN. */
  profile(): Map<number, number> {
    return new Map(this.rt.debug.counts);
  }

  /** A write to the drives is always seen through. */
  private get canBeInterrupted(): boolean {
    return this.lastPause.reason !== 'storage' || this.rt.terminal.isWaitBreakable;
  }

  private powerOn(): void {
    const { rt } = this;
    rt.resident?.switchOff();
    rt.numbers.reset?.();
    // ISIS-II's prompt is unseen by BASIC's count of columns.
    if (rt.activity === 'system') rt.screen.newLine();
    else rt.screen.finishLine();
    const earlier = imageIfAny(rt);
    reset(rt, this.options.memoryTop, this.options.stringSpace);
    signOn(rt, this.model);
    rt.screen.width = this.options.width ?? rt.screen.width;
    const promProgram = rt.system.startsFromProm ? rt.settings.startAddress : undefined;
    this.takeover = promProgram === undefined ? startUp(rt) : startProm(rt, promProgram, earlier);
  }

  private stop(): void {
    if (this.rt.activity !== 'system') this.takeover ??= startUp(this.rt);
  }

  /** Typing at a breakpoint leaves the program as STOP would, but silently, so that the line is taken as a command. */
  private promptIfPaused(): void {
    const { rt } = this;
    if (!rt.settings.comforts || rt.debug.pausedLine === undefined || rt.keyboard.breakRequested) return;
    if (rt.isInProgram) rt.continueAt = rt.at;
    rt.debug.stopStepping();
    this.takeover ??= leadTo(Ending.withoutOk);
  }

  private interrupt(): void {
    const { rt } = this;
    if (this.commands.length > 0 && rt.activity === 'system') this.powerOn();
    if (this.takeover) return this.replaceLife(this.takeover);
    const command = this.commands.shift();
    if (command === undefined) return;
    if ((rt.activity === 'running' || rt.activity === 'paused') && rt.isInProgram) rt.continueAt = rt.at;
    rt.debug.stopStepping();
    this.replaceLife(leadTo(Ending.withoutOk));
    rt.keyboard.dictate(toBytes(`${command}\r`));
  }

  private replaceLife(action: Action): void {
    const { rt } = this;
    this.life.return(undefined as never);
    this.takeover = undefined;
    Object.assign(rt.keyboard, { isAsking: false, held: false, breakRequested: false });
    rt.screen.silent = false;
    rt.screen.finishLine();
    rt.autoLine = undefined;
    rt.strings.dropTemporaries();
    this.life = session(rt, this.model, action);
  }
}

function* startUp(rt: Runtime): Action {
  yield* rt.files.closeAll();
  return Ending.ok;
}

/** `earlier` is the program from before the restart. A host may also have entered one since. */
function* startProm(rt: Runtime, address: number, earlier: Uint8Array | undefined): Action {
  yield* rt.files.closeAll();
  const replaced = imageIfAny(rt) ?? earlier;
  const start = yield* runFromMemory(rt, address);
  if (replaced && !sameBytes(replaced, rt.program.image())) rt.host.onEvent?.({ type: 'promTookOver' });
  return start;
}

function imageIfAny({ program }: Runtime): Uint8Array | undefined {
  return program.lineCount > 0 ? program.image() : undefined;
}

function* runProgram(rt: Runtime): Action {
  yield* prepareToRun(rt);
  return rt.memory.programStart;
}
