/** The first pass: which lines count, where each lies, and what the names are. */
import { Conditions } from './conditions.ts';
import { Evaluator } from './evaluator.ts';
import type { Expression } from './expressions.ts';
import { Fault, Faults, refuse, UnknownName } from './faults.ts';
import type { SourceLine, Statement } from './statements.ts';
import { Symbols, type Value } from './symbols.ts';
import { MACRO_OPENERS } from './words.ts';

export interface PlacedStatement {
  line: number;
  statement: Statement;
  here: Value;
  /** The bytes that it fills or, for DS, keeps free. */
  size: number;
}

/** Where the counter of each segment starts. */
export interface Origins {
  absolute: number;
  code: number;
}

export class Layout {
  readonly symbols = new Symbols();
  readonly faults = new Faults();
  readonly placed: PlacedStatement[] = [];
  private readonly conditions = new Conditions();
  private readonly counters: Origins;
  private segment: keyof Origins = 'absolute';
  /** The body of a macro is passed over, so that only the macro is refused. */
  private macroDepth = 0;

  constructor(
    lines: readonly SourceLine[],
    private readonly origins: Origins,
  ) {
    this.counters = { ...origins };
    for (const line of lines) {
      if (this.faults.isFull) break;
      this.take(line);
    }
    const open = this.conditions.innermost;
    // ASM80 asks for no ENDIF before an END that it was passing over.
    const isExcused = !this.conditions.isActive && lines.at(-1)?.operation?.key === 'END';
    if (open && !isExcused) this.faults.add(open.line, new Fault(open.token, 'IF has no ENDIF.'));
  }

  private get here(): Value {
    return { kind: this.segment === 'code' ? 'address' : 'number', number: this.counters[this.segment] };
  }

  private take(line: SourceLine): void {
    const { number, label, operation, statement, fault } = line;
    const { faults, symbols, conditions } = this;
    const key = operation?.key ?? '';
    if (this.macroDepth > 0) {
      this.macroDepth += MACRO_OPENERS.has(key) ? 1 : key === 'ENDM' ? -1 : 0;
      return;
    }
    // ASM80 obeys an END even where it is passing over lines.
    if (conditions.isActive || key === 'END') {
      if (MACRO_OPENERS.has(key)) this.macroDepth = 1;
      if (fault && key !== 'ELSE' && key !== 'ENDIF') faults.add(number, fault);
      if (label) {
        faults.attempt(number, () => {
          symbols.declare(label, number, 'label');
          symbols.assign(label, this.here);
        });
      }
      if (statement) faults.attempt(number, () => this.place(number, statement));
    }
    faults.attempt(number, () => this.followConditions(line));
    // The rest of an ELSE or ENDIF line is read only if the lines after it are.
    if (fault && conditions.isActive) faults.add(number, fault);
  }

  private followConditions({ number, operation, statement }: SourceLine): void {
    const { conditions, faults } = this;
    if (operation?.key === 'ELSE') conditions.otherwise(operation);
    else if (operation?.key === 'ENDIF') conditions.end(operation);
    else if (operation?.key === 'IF') {
      const operand = conditions.isActive && statement?.type === 'IF' ? statement.operand : undefined;
      const value = operand && faults.attempt(number, () => this.settled(operand, 'IF'));
      // Only the lowest bit counts.
      conditions.begin(number, operation, (value ?? 1) % 2 === 1);
    }
  }

  private place(line: number, statement: Statement): void {
    const { here, counters, origins, segment } = this;
    const size = this.sizeOf(statement);
    if (statement.type === 'EQU' || statement.type === 'SET') {
      this.symbols.declare(statement.name, line, statement.type);
      this.symbols.assign(statement.name, this.valueIfKnown(statement.operand));
    }
    counters[segment] = (here.number + size) & 0xffff;
    if (statement.type === 'CSEG') this.segment = 'code';
    if (statement.type === 'ASEG') this.segment = 'absolute';
    if (statement.type === 'ORG') {
      const offset = this.settled(statement.operand, 'ORG');
      counters[segment] = (offset + (segment === 'code' ? origins.code : 0)) & 0xffff;
    }
    this.placed.push({ line, statement, here, size });
  }

  private sizeOf(statement: Statement): number {
    switch (statement.type) {
      case 'instruction':
        return statement.instruction.size;
      case 'DB':
        return statement.items.reduce((size, item) => size + (item.type === 'string' ? item.text.length : 1), 0);
      case 'DW':
        return 2 * statement.items.length;
      case 'DS':
        return this.settled(statement.operand, 'DS');
      default:
        return 0;
    }
  }

  /** The second pass tries again, and reports what is still wrong. */
  private valueIfKnown(operand: Expression): Value | undefined {
    try {
      return new Evaluator(this.symbols, this.here, 'EQU').value(operand);
    } catch (thrown) {
      if (thrown instanceof Fault) return undefined;
      throw thrown;
    }
  }

  /** An operand that decides where later lines lie. An address in the CSEG counts from the start of that. */
  private settled(operand: Expression, directive: 'ORG' | 'DS' | 'IF'): number {
    try {
      const { kind, number } = new Evaluator(this.symbols, this.here, directive).numeric(operand);
      if (kind === 'number') return number;
      if (kind === 'addressByte' || (directive === 'ORG' && this.segment === 'absolute')) {
        refuse(operand, `This ${directive} cannot depend on where the CSEG lies.`);
      }
      return (number - this.origins.code) & 0xffff;
    } catch (thrown) {
      if (!(thrown instanceof UnknownName)) throw thrown;
      return refuse(thrown.span, `${directive} can only use names that have a value by this line.`);
    }
  }
}
