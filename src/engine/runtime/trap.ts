import { BasicError, ErrorCode, fail } from '../errors.ts';
import type { Runtime } from './runtime.ts';

export const DIRECT_LINE_NUMBER = 65535;

/** An error that leaves the stack alone even if it is Out of memory, as one that ERROR made up does. */
export class StackKeepingError extends BasicError {}

/** ON ERROR, and the record of the last error. */
export class Trap {
  /** The handler's address, or 0. */
  handler = 0;
  isHandling = false;
  /** ERR and ERL. */
  code = 0;
  line = 0;
  /** The statement that failed. */
  statement = 0;
  /** Where the text at fault is, when that is not in the running statement: a declaration, a DATA item, a NEXT. */
  blamed: number | undefined;
  /** Set as an error is raised for text that follows a whole statement. */
  strayText: number | undefined;
  /** The same, of the last error. RESUME NEXT goes on after it, even inside an IF. */
  failedText: number | undefined;
  private enteredAt = 0;

  constructor(private readonly rt: Runtime) {}

  disarm(): void {
    this.handler = 0;
    this.isHandling = false;
  }

  failAt(address: number, code: ErrorCode): never {
    this.blamed = address;
    return fail(code);
  }

  /** Gives the handler's address, or throws the error on if it cannot be trapped. */
  catch(error: BasicError): number {
    const { isInProgram, dialect } = this.rt;
    if (!this.handler || this.isHandling || !(isInProgram || dialect.errors.trapsDirectMode)) throw error;
    this.record(error);
    this.isHandling = true;
    return (this.enteredAt = this.handler);
  }

  record(error: BasicError): void {
    const { rt } = this;
    this.code = error.code;
    this.line = rt.program.lineAt(this.blamed ?? rt.at) ?? DIRECT_LINE_NUMBER;
    // A handler's first statement counts as part of the one that failed.
    if (!this.isHandling || rt.at !== this.enteredAt) [this.statement, this.failedText] = [rt.at, this.strayText];
    this.blamed = this.strayText = undefined;
    this.isHandling = false;
    if (rt.isInProgram && this.line !== DIRECT_LINE_NUMBER) rt.continueAt = this.statement;
    if (this.line !== DIRECT_LINE_NUMBER || rt.dialect.console.editing.directErrorMovesDot) rt.currentLine = this.line;
    rt.printer?.finishLine();
    rt.strings.dropTemporaries();
    if (error.code === ErrorCode.OutOfMemory && !(error instanceof StackKeepingError)) rt.stack.clear();
  }
}
