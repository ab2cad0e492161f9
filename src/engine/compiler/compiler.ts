import { ErrorCode, fail } from '../errors.ts';
import type { Name } from '../memory/names.ts';
import { Cursor, type DefaultTypes } from '../program/cursor.ts';
import type { Holder } from '../runtime/wholeness.ts';
import type { Task } from '../task.ts';
import type { Basic } from './dialect.ts';
import type { Held } from './held-frames.ts';
import { ColdOnly, HOT_STACK_DEPTH, type HotContext, RUN_COLD } from './hot-context.ts';
import type { Links } from './links.ts';
import type { NumberCode } from './number-code.ts';
import { Slices } from './slices.ts';
import type { Value } from './value.ts';

/** A JavaScript expression, or a number that stands for itself. */
export type Code = string | number;

/** One piece of code for each parameter. */
export type Arguments<Parameters extends unknown[]> = { [Index in keyof Parameters]: Code };

/** Deeper than any typed line can nest, and shallow enough for JavaScript's own stack. */
const DEEPEST_STACK = 4000;

/**
 * The state of compiling one statement. Code is written as the text is read, so that a fault in the text,
 * thrown as a BasicError, can become a raise after the effects of all before it.
 */
export class Compiler {
  text: Cursor;
  readonly numberCode: NumberCode;
  readonly lines: string[] = [];
  /** Whether the code so far has always left by the time it gets here. */
  hasEnded = false;
  /** Whether the code is a generator's. */
  waits = false;
  /** How many calls into the runtime the code makes. */
  calls = 0;
  /** Whether the code so far may have changed or printed anything, so that the statement cannot be started again. */
  hasEffects = false;
  /** Whether it may collect strings without such a call. */
  collects = false;
  readonly slices: Slices = new Slices(this);
  /** How many calls of any kind, each of which might raise an error. */
  hazards = 0;
  /** The bytes that the original would now hold on its stack, over what PRINT does. */
  stackDepth = 0;
  /** The parameters of the function whose body is being read. */
  parameters: ReadonlyMap<Name, Value> = new Map();
  /** Where the text stood after the last operand or subscripts, leaving out an operand that `+` joined to a string. */
  operandEnd = 0;
  /** How many calls of FN have been read. */
  functionsRead = 0;
  /** How many calls of INPUT$. In the original each sends the rest of a PRINT# to the console. */
  inputsRead = 0;
  /** For the checker: the line references read, the loop started, and what a DEFINT or its kin would leave. */
  readonly references: number[] = [];
  loop: { variable: Name; body: number } | undefined;
  defaultTypesAfter: DefaultTypes | undefined;
  /** The known addresses that the code can go on to. */
  readonly successors: number[] = [];
  deepestStack = 0;
  /** The scalars whose locals are wrong if the statement has just found them not to be whole. */
  readonly unsure = new Set<Holder>();
  private checkedDepth = -1;
  private temporaries = 0;
  private readonly exitConditions: string[] = [];

  constructor(
    readonly rt: Basic,
    /** The address at which this code starts. */
    readonly address: number,
    /** The address of the whole statement, which for a branch is its IF's. */
    readonly statement: number,
    private readonly links: Links,
    /** Set when compiling for a region. */
    readonly hot?: HotContext,
    /** The frames that the region holds here. */
    public frames: Held = [],
  ) {
    this.text = new Cursor(rt, address);
    this.numberCode = rt.dialect.numberCode;
  }

  get isDirect(): boolean {
    return this.address < this.rt.memory.programStart;
  }

  requireProgram(): void {
    if (this.isDirect) fail(ErrorCode.IllegalDirect);
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  /** Evaluates `code` now, and gives the name of a variable that holds the result. */
  temporary(code: Code): string {
    const name = `t${this.temporaries++}`;
    this.emit(`let ${name}=${code};`);
    return name;
  }

  /** The name by which generated code knows a value. Nothing but numbers is ever spliced into its source. */
  link(value: unknown): string {
    return this.links.nameOf(value);
  }

  /** A call of a function that needs no runtime. */
  apply<Parameters extends unknown[]>(
    callee: (...args: Parameters) => unknown,
    ...args: Arguments<Parameters>
  ): string {
    this.hazards++;
    this.hasEffects ||= args.includes('warn');
    return `${this.link(callee)}(${args.join()})`;
  }

  /** A call of a function whose first parameter is the runtime. */
  call<Parameters extends unknown[]>(
    callee: (rt: Basic, ...args: Parameters) => unknown,
    ...args: Arguments<Parameters>
  ): string {
    this.slices.settle();
    this.calls++;
    this.hasEffects = true;
    return this.apply(callee as (...args: unknown[]) => unknown, 'rt', ...args);
  }

  /** Like `call`, for a task that may have to wait. */
  await<Parameters extends unknown[]>(
    callee: (rt: Basic, ...args: Parameters) => Task<unknown>,
    ...args: Arguments<Parameters>
  ): string {
    this.coldOnly();
    this.waits = true;
    return `(yield*${this.call(callee, ...args)})`;
  }

  /** Emits a call for its effect. */
  run<Parameters extends unknown[]>(
    callee: (rt: Basic, ...args: Parameters) => unknown,
    ...args: Arguments<Parameters>
  ): void {
    this.emit(`${this.call(callee, ...args)};`);
  }

  /** Emits a task for its effect. */
  perform<Parameters extends unknown[]>(
    callee: (rt: Basic, ...args: Parameters) => Task<unknown>,
    ...args: Arguments<Parameters>
  ): void {
    this.emit(`${this.await(callee, ...args)};`);
  }

  raise(code: ErrorCode): string {
    return this.apply(fail as (code: ErrorCode) => never, code);
  }

  /** Keeps the statement out of regions, because it waits or changes what they take for granted. */
  coldOnly(): void {
    if (this.hot) throw new ColdOnly();
  }

  /** Makes hot code leave its region after this statement if `condition` holds now. */
  exitAfterIf(condition: string): void {
    this.exitConditions.push(this.temporary(condition));
  }

  /** Code that goes on at a statement. */
  goto(address: number, frames = this.frames): string {
    this.slices.settle();
    this.successors.push(address);
    if (!this.hot) return `return ${address};`;
    const exit = this.exitConditions.length
      ? `if(${this.exitConditions.join('||')}){${this.hot.hold(frames)}return ${address};}`
      : '';
    return `{${exit}${this.hot.jump(address, frames)}}`;
  }

  /** Code that leaves to a call that gives the next address. A region first puts back what it holds. */
  leaveTo<Parameters extends unknown[]>(
    callee: (rt: Basic, ...args: Parameters) => number,
    ...args: Arguments<Parameters>
  ): string {
    if (!this.hot) return `return ${this.call(callee, ...args)};`;
    return `return ${this.link(defer)}(rt,${[this.link(callee), ...args].join()});`;
  }

  /** Code with which a region has this statement run cold instead. Nothing may have had an effect before it. */
  get refusal(): string {
    return `return ${this.address + RUN_COLD};`;
  }

  /** Changes the frames that the region holds from here on. */
  hold(frames: Held): void {
    this.frames = frames;
    this.hasEffects = true;
    if (this.hot) this.emit(this.hot.hold(frames));
  }

  /** Emits code that always leaves. */
  end(code: string): void {
    this.emit(code);
    this.hasEnded = true;
  }

  /** Ends with a call or task that gives the next statement's address, or an Ending. */
  endWith(code: Code): void {
    this.coldOnly();
    this.end(`return ${code};`);
  }

  /** Compiles something for which the original holds `bytes` more on its stack. */
  nested<Result>(bytes: number, compile: () => Result): Result {
    this.stackDepth += bytes;
    if (this.stackDepth > DEEPEST_STACK) fail(ErrorCode.OutOfMemory);
    const result = compile();
    this.stackDepth -= bytes;
    return result;
  }

  /** The original makes sure of its stack before each operand. */
  checkStack(): void {
    if (this.stackDepth <= this.checkedDepth) return;
    this.checkedDepth = this.deepestStack = this.stackDepth;
    if (this.stackDepth > HOT_STACK_DEPTH) this.coldOnly();
    if (!this.hot) this.emit(`rt.memory.requireStack(${this.rt.memory.map.reserves.stack + this.stackDepth});`);
  }

  /** Call after code that may make a variable, and so take room from the stack. */
  forgetStackChecks(): void {
    this.checkedDepth = -1;
  }
}

function defer(rt: Basic, callee: (rt: Basic, ...args: unknown[]) => number, ...args: unknown[]): number {
  return rt.code.deferred.push(() => callee(rt, ...args));
}
