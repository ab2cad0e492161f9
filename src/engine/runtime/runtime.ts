import { Comforts } from '../console/comforts/comforts.ts';
import { Keyboard } from '../console/keyboard.ts';
import type { Screen } from '../console/screen.ts';
import { Terminal } from '../console/terminal.ts';
import { ErrorCode, errorMessage, fail } from '../errors.ts';
import type { Drives } from '../files/diskette.ts';
import { FileSystem } from '../files/file-system.ts';
import { MemoryDrives } from '../files/memory-drives.ts';
import type { Host, MachineOptions, MachineSettings, MachineState } from '../host.ts';
import { Arrays } from '../memory/arrays.ts';
import { collectStrings } from '../memory/collector.ts';
import { ControlStack } from '../memory/control-stack.ts';
import { Memory } from '../memory/memory.ts';
import { Names } from '../memory/names.ts';
import { Scalars, type VariableOwner } from '../memory/scalars.ts';
import { Strings } from '../memory/strings.ts';
import type { NumberSystem, RandomNumbers } from '../numbers/system.ts';
import { SINGLE, type Warn } from '../numbers/types.ts';
import type { DefaultTypes } from '../program/cursor.ts';
import { Program } from '../program/program.ts';
import type { Task } from '../task.ts';
import { Clock } from './clock.ts';
import { CodeCache } from './code-cache.ts';
import { Debugger } from './debugger.ts';
import type { DialectRules } from './rules.ts';
import type { Resident, System } from './system.ts';
import { StackKeepingError, Trap } from './trap.ts';

const COLLECTION_TURN = 200_000;
const ALL_SINGLE: DefaultTypes = Array.from({ length: 26 }, () => SINGLE);

/** The parts of one machine and the state that they share. Generated code knows it as `rt`. */
export class Runtime<Rules extends DialectRules = DialectRules> {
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

  readonly code: CodeCache = new CodeCache(this);
  readonly numbers: NumberSystem;
  readonly memory: Memory;
  readonly program: Program;
  readonly names: Names;
  readonly scalars: Scalars;
  readonly arrays: Arrays;
  readonly strings: Strings;
  readonly stack: ControlStack;
  readonly screen: Screen;
  /** Where LPRINT writes, in a dialect that has it. */
  readonly printer: Screen | undefined;
  readonly keyboard: Keyboard;
  readonly comforts: Comforts = new Comforts(this);
  readonly terminal: Terminal;
  readonly drives: Drives;
  readonly files: FileSystem;
  /** The addresses that DEF USR has given. */
  readonly routines = new Map<number, number>();
  readonly random: RandomNumbers;
  readonly trap: Trap = new Trap(this);
  readonly clock = new Clock();
  readonly debug: Debugger = new Debugger(this);

  resident: Resident | undefined;

  /** What the machine is doing when it is not waiting for a key on a program's behalf. */
  activity: Exclude<MachineState, 'input'> = 'command';
  /** The address of the running statement. */
  at = 0;
  /** Asks running code to stop soon, and let the console, the files and the clock be seen to. */
  attention = false;
  /** The declarations before this statement have taken effect. */
  declaredTo = 0;
  /** Where CONT goes on. */
  continueAt: number | undefined;
  /** The value that END gave `continueAt`. CONT can go on from there, but a debugger should start afresh. */
  endedAt: number | undefined;
  /** The separator before the next DATA item, or a statement from which to search for one. */
  dataAt = 0;
  /** The same, while a READ or an INPUT is under way. */
  itemAt = 0;
  defaultTypes = ALL_SINGLE;
  isTracing = false;
  /** What a loaded text has left in the line being typed. */
  unendedLine = '';
  /** The line that `.` stands for. */
  currentLine = 0;
  /** The next line that AUTO offers. */
  autoLine: number | undefined;
  autoStep = 0;
  private collectedBytes = 0;

  /** An overflow or a division by zero may be only a message, unless ON ERROR is armed. */
  readonly warn: Warn = (code) => {
    if (this.trap.handler || !this.dialect.errors.warnsOfOverflow) fail(code);
    this.screen.write(errorMessage(code, this.dialect.errors.messages));
    this.screen.newLine(0);
  };

  constructor(
    readonly host: Host,
    options: MachineOptions,
    readonly dialect: Rules,
    readonly system: System,
  ) {
    this.isBatch = options.batch ?? false;
    this.echo = options.echo ?? true;
    this.heatThreshold = options.heatThreshold;

    this.numbers = dialect.numbers;
    this.random = new dialect.numbers.RandomGenerator();
    const memory = (this.memory = new Memory(dialect.memoryMap, dialect.numbers));
    this.program = new Program(memory);
    this.names = new Names(dialect.names);
    const owner: VariableOwner = { claim: this.claim.bind(this), onLayoutChange: () => this.code.dropRegions() };
    this.scalars = new Scalars(memory, this.names, owner);
    this.arrays = new Arrays(memory, this.names, owner);
    this.strings = new Strings(memory, () => this.collectStrings());
    this.stack = new ControlStack(memory);
    this.at = memory.map.directLine;

    const onOutputDue = (): void => void (this.attention = true);
    this.screen = new dialect.console.Screen(onOutputDue);
    this.printer = dialect.console.newPrinter?.(onOutputDue, this.screen);
    this.keyboard = new Keyboard(
      this.screen,
      system.keyboard.anyKeyResumes,
      () => this.comeToRest(),
      (key) => this.comforts.adapt(key),
    );
    this.keyboard.isAlwaysLive = options.liveKeyboard ?? false;
    this.terminal = new Terminal(this, system.keyboard);
    this.drives = host.drives ?? new MemoryDrives();
    this.files = new FileSystem(system.files(this), {
      memory,
      exactText: options.exactText,
      keepFile: host.keepFile?.bind(host),
      onNotice: (text) => this.notify(text),
    });
    this.clearVariables();
  }

  /** What PRINT FRE(0) shows. */
  get freeMemory(): number {
    return this.memory.hasOwnStack ? this.strings.free : this.memory.stackRoom;
  }

  /** Whether the running statement is a program's, and not a direct line's. */
  get isInProgram(): boolean {
    return this.at >= this.memory.programStart;
  }

  /** Leaves the program, so that an error or a break names no line. */
  goDirect(): void {
    this.at = this.memory.map.directLine;
  }

  /** Says something beside the console. */
  notify(text: string): void {
    this.host.onEvent?.({ type: 'notice', text });
  }

  /** What must be done before any wait for a person. */
  *comeToRest(): Task {
    yield* this.files.storeAtRest();
    if (this.resident) yield* this.resident.storeAtRest();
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
    const { freshRandom } = this.settings;
    if (freshRandom || this.dialect.control.clearRestartsRandom) this.random.restart(freshRandom);
    this.trap.disarm();
    this.setDefaultTypes(ALL_SINGLE);
    this.code.functionsChanged();
    this.declaredTo = this.dataAt = this.memory.programStart;
    this.continueAt = undefined;
  }

  /** Call after changing the program's lines. Files stay open until the next `clear`. */
  programChanged(): void {
    this.clearVariables();
    this.code.programChanged();
    this.names.forget();
    this.debug.counts.clear();
  }

  setDefaultTypes(types: DefaultTypes): void {
    this.defaultTypes = types;
    this.code.defaultTypesChanged();
  }

  collectStrings(): void {
    collectStrings(this);
    // Collections take far longer than the statements that cause them, so they count toward a look at the clock.
    const { stringTop, stringFloor, arraysEnd, scalarsStart } = this.memory;
    this.collectedBytes += stringTop - stringFloor + arraysEnd - scalarsStart;
    if (this.collectedBytes < COLLECTION_TURN) return;
    this.collectedBytes = 0;
    this.attention = true;
  }

  private claim(size: number, reserve: number): void {
    if (!this.memory.hasOwnStack) return this.memory.requireStack(size + reserve);
    if (this.strings.free < size) this.collectStrings();
    if (this.strings.free < size) throw new StackKeepingError(ErrorCode.OutOfMemory);
  }
}
