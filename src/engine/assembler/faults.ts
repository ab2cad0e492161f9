/** Part of a line, as offsets from its start. */
export interface Span {
  from: number;
  to: number;
}

export interface AssemblyError {
  /** Both count from 1. */
  line: number;
  column: number;
  /** How many characters are at fault. */
  length: number;
  message: string;
}

const MOST_ERRORS = 100;

/** What is wrong with part of a line. It is no Error, as a first pass throws many and a stack trace is slow to make. */
export class Fault {
  constructor(
    readonly span: Span,
    readonly message: string,
  ) {}
}

/** A name that has no value, or none yet. */
export class UnknownName extends Fault {}

export function refuse(span: Span, message: string): never {
  throw new Fault(span, message);
}

/** The first fault of each line. */
export class Faults {
  private readonly byLine = new Map<number, Fault>();

  get isFull(): boolean {
    return this.byLine.size >= MOST_ERRORS;
  }

  get errors(): AssemblyError[] {
    return [...this.byLine]
      .map(([line, { span, message }]) => ({ line, column: span.from + 1, length: span.to - span.from, message }))
      .sort((a, b) => a.line - b.line);
  }

  add(line: number, fault: Fault): void {
    if (!this.byLine.has(line) && !this.isFull) this.byLine.set(line, fault);
  }

  /** Gives what `action` gives, or notes its fault. */
  attempt<T>(line: number, action: () => T): T | undefined {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.add(line, thrown);
      return undefined;
    }
  }
}
