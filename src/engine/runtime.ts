import type { DefaultTypes } from './compiler/cursor.ts';
import { Comforts } from './console/comforts/comforts.ts';
import { Keyboard } from './console/keyboard.ts';
import { Screen } from './console/screen.ts';
import { Terminal } from './console/terminal.ts';
import { Debugger } from './debug/debugger.ts';
import { errorMessage, fail } from './errors.ts';
import { Clock } from './execution/clock.ts';
import { CodeCache } from './execution/code-cache.ts';
import { Trap } from './execution/trap.ts';
import type { Drives } from './files/diskette.ts';
import { FileSystem } from './files/file-system.ts';
import { MemoryDrives } from './files/memory-drives.ts';
import type { Host, MachineModel, MachineOptions, MachineSettings, MachineState } from './host.ts';
import { Arrays } from './memory/arrays.ts';
import { collectStrings } from './memory/collector.ts';
import { ControlStack } from './memory/control-stack.ts';
import { DIRECT_LINE, PROGRAM_START } from './memory/layout.ts';
import { Memory } from './memory/memory.ts';
import { Scalars } from './memory/scalars.ts';
import { Strings } from './memory/strings.ts';
import { RandomGenerator } from './numbers/random.ts';
import { SINGLE, type Warn } from './numbers/types.ts';
import { Program } from './program/program.ts';
import type { Task } from './task.ts';

const COLLECTION_TURN = 200_000;
const ALL_SINGLE: DefaultTypes = Array.from({ length: 26 }, () => SINGLE);

/** The parts of one machine and the state that they share. Generated code knows it as `rt`. */
export class Runtime {
  readonly model: MachineModel;
  readonly isBatch: boolean;
  readonly echo: boolean;
  readonly heatThreshold: number | undefined;
  readonly settings: MachineSettings = {
    rubout: 'teletype',
    comforts: false,
    capitals: false,
    paced: false,
    proms: [],
  };

  readonly code = new CodeCache(this);
  readonly memory = new Memory();
  readonly program = new Program(this.memory);
  readonly scalars = new Scalars(this.memory, () => this.code.dropRegions());
  readonly arrays = new Arrays(this.memory, () => this.code.dropRegions());
  readonly strings = new Strings(this.memory, () => this.collectStrings());
  readonly stack = new ControlStack(this.memory);
  readonly screen = new Screen(() => (this.attention = true));
  readonly keyboard: Keyboard;
  readonly comforts: Comforts = new Comforts(this);
  readonly terminal = new Terminal(this);
  readonly drives: Drives;
  readonly files: FileSystem;
  /** The addresses that DEF USR has given. */
  readonly routines = new Map<number, number>();
  readonly random = new RandomGenerator();
  readonly trap = new Trap(this);
  readonly clock = new Clock();
  readonly debug = new Debugger(this);

  /** What the machine is doing when it is not waiting for a key on a program's behalf. */
  activity: Exclude<MachineState, 'input'> = 'command';
  /** The address of the running statement. */
  at = DIRECT_LINE;
  /** Asks running code to stop soon, and let the console, the files and the clock be seen to. */
  attention = false;
  /** The declarations before this statement have taken effect. */
  declaredTo = PROGRAM_START;
  /** Where CONT goes on. */
  continueAt: number | undefined;
  /** The value that END gave `continueAt`. CONT can go on from there, but a debugger should start afresh. */
  endedAt: number | undefined;
  /** The separator before the next DATA item, or a statement from which to search for one. */
  dataAt = PROGRAM_START;
  /** The same, while a READ or an INPUT is under way. */
  itemAt = PROGRAM_START;
  defaultTypes = ALL_SINGLE;
  isTracing = false;
  /** The line that `.` stands for. */
  currentLine = 0;
  /** The next line that AUTO offers. */
  autoLine: number | undefined;
  autoStep = 0;
  private collectedBytes = 0;

  /** An overflow or a division by zero is only a message, unless ON ERROR is armed. */
  readonly warn: Warn = (code) => {
    if (this.trap.handler) fail(code);
    this.screen.writeLine(errorMessage(code));
  };

  constructor(
    readonly host: Host,
    options: MachineOptions,
  ) {
    const { model = 'isis' } = options;
    this.model = model;
    this.isBatch = options.batch ?? false;
    this.echo = options.echo ?? true;
    this.heatThreshold = options.heatThreshold;
    this.keyboard = new Keyboard(
      this.screen,
      model === 'isis',
      () => this.files.storeAtRest(),
      (key) => this.comforts.adapt(key),
    );
    this.drives = host.drives ?? new MemoryDrives();
    this.files = new FileSystem({
      memory: this.memory.bytes,
      host,
      drives: this.drives,
      exactText: options.exactText,
      model,
      terminal: this.terminal,
    });
    this.clearVariables();
  }

  /** What CLEAR, RUN and every change to the program do. */
  *clear(): Task {
    this.clearVariables();
    if (this.files.anyOpen) yield* this.files.closeAll();
  }

  clearVariables(): void {
    this.scalars.clear();
    this.arrays.clear();
    this.strings.clear();
    this.stack.clear();
    this.random.restart(this.settings.freshRandom);
    this.trap.disarm();
    this.setDefaultTypes(ALL_SINGLE);
    this.code.functionsChanged();
    this.declaredTo = this.dataAt = PROGRAM_START;
    this.continueAt = undefined;
  }

  /** Call after changing the program's lines. Files stay open until the next `clear`. */
  programChanged(): void {
    this.clearVariables();
    this.code.programChanged();
    this.debug.counts.clear();
  }

  setDefaultTypes(types: DefaultTypes): void {
    this.defaultTypes = types;
    this.code.defaultTypesChanged();
  }

  collectStrings(): void {
    collectStrings(this);
    // Collections take far longer than the statements that cause them, so they count toward a look at the clock.
    this.collectedBytes += this.memory.top - this.memory.stackTop + this.memory.arraysEnd - this.memory.scalarsStart;
    if (this.collectedBytes < COLLECTION_TURN) return;
    this.collectedBytes = 0;
    this.attention = true;
  }
}
