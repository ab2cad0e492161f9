import { isLetter } from '../characters.ts';
import { Compiler } from '../compiler/compiler.ts';
import type { Basic } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { Links } from '../compiler/links.ts';
import { compileStatement, type Fault } from '../compiler/statement.ts';
import { convert } from '../compiler/value.ts';
import { ErrorCode } from '../errors.ts';
import type { Model } from '../execution/model.ts';
import { typeOf } from '../memory/names.ts';
import { Cursor } from '../program/cursor.ts';
import { isStatementStart } from '../program/entry-points.ts';
import { HEADER_SIZE } from '../program/image.ts';
import { endOfLine, endOfStatement, firstToken, skipBlanks } from '../program/scan.ts';
import { splitLineNumber, tokenise } from '../program/tokenise.ts';
import { Token } from '../program/tokens.ts';
import { enterListing } from '../runtime/entry.ts';
import { Runtime } from '../runtime/runtime.ts';
import { pairingOf } from '../statements/pairing.ts';

/** More than any function's variable needs. */
const FUNCTION_ROOM = 126;

export interface ListingFault {
  /** The line's place in the listing, and the column in it. Both count from 0. */
  index: number;
  column: number;
  code: ErrorCode;
}

/** The faults that the compiler can see in a listing without running it. No generated code is evaluated. */
export function checkListing({ dialect, system }: Model, lines: readonly string[]): ListingFault[] {
  const rt = new Runtime({ write: () => undefined }, {}, dialect, system);
  const rejected = enterListing(rt, lines.join('\n')).map(({ index, code }) => ({ index, column: 0, code }));
  const rejectedIndexes = new Set(rejected.map(({ index }) => index));
  const indexOfNumber = new Map(
    lines.map((line, index) => [rejectedIndexes.has(index) ? -1 : splitLineNumber(line).number, index]),
  );

  const found = new Checker(rt).run().map(({ code, address }) => {
    const line = rt.program.indexAt(address - 1);
    const index = indexOfNumber.get(rt.program.numberOf(line)) ?? 0;
    const { textStart } = splitLineNumber(lines[index]);
    const { columns } = tokenise(dialect, lines[index].slice(textStart).replaceAll('\v', '\n'));
    const column = columns[Math.max(0, address - rt.program.addressOf(line) - HEADER_SIZE)];
    return { index, column: column === undefined ? lines[index].length : textStart + column, code };
  });
  const distinct = new Map([...rejected, ...found].map((fault) => [JSON.stringify(fault), fault]));
  return [...distinct.values()].sort((a, b) => a.index - b.index || a.column - b.column);
}

class Checker {
  private readonly faults: Fault[] = [];
  private readonly bytes: Uint8Array;

  constructor(private readonly rt: Basic) {
    this.bytes = rt.memory.bytes;
  }

  /** DEFINT and its kin are taken to act in text order, and each function to be defined before it is called. */
  run(): Fault[] {
    const initialTypes = this.rt.defaultTypes;
    this.eachStatement((statement) => this.noteFunction(statement));
    this.rt.setDefaultTypes(initialTypes);
    this.eachStatement((statement) => {
      const isSound = this.compile(statement);
      const declaration = this.rt.dialect.declarationAt?.(this.rt, statement);
      if (declaration ? this.compile(statement, declaration) : isSound) this.checkFunctionBody(statement);
    });
    return this.faults;
  }

  private eachStatement(visit: (statement: number) => void): void {
    const { bytes, rt } = this;
    for (let at = rt.memory.programStart; firstToken(bytes, at) >= 0; at = this.statementAfter(at)) {
      visit(at);
      if (![Token.DEFINT, Token.DEFSNG, Token.DEFDBL, Token.DEFSTR].includes(bytes[firstToken(bytes, at)])) continue;
      const c = this.compiler(at);
      compileStatement(c);
      rt.setDefaultTypes(c.defaultTypesAfter ?? rt.defaultTypes);
    }
  }

  private statementAfter(statement: number): number {
    const start = firstToken(this.bytes, statement);
    return (this.bytes[start] === Token.REM ? endOfLine : endOfStatement)(this.bytes, start);
  }

  private compiler(address: number): Compiler {
    return new Compiler(this.rt, address, address, new Links());
  }

  /** Compiles some code and the branches or NEXT variables that it leads to. True if it has no fault. */
  private compile(address: number, compile?: (c: Compiler) => void): boolean {
    const { program } = this.rt;
    const c = this.compiler(address);
    const fault = compileStatement(c, compile);
    if (fault?.code === ErrorCode.WhileWithoutWend) this.faults.push({ ...fault, address: this.keywordAt(address) });
    else if (fault) this.faults.push(fault);
    for (const reference of c.references) {
      if (program.indexOf(program.referencedNumber(reference)) < 0)
        this.faults.push({ code: ErrorCode.UndefinedLine, address: reference });
    }
    if (c.loop) this.checkPairing(address, c.loop);
    for (const next of c.successors) if (next > address && !isStatementStart(this.bytes, next)) this.compile(next);
    return !fault;
  }

  /** The first token of a statement, or of a branch. */
  private keywordAt(address: number): number {
    const { bytes } = this;
    return isStatementStart(bytes, address) ? firstToken(bytes, address) : skipBlanks(bytes, address + 1);
  }

  private checkPairing(address: number, { variable, body }: NonNullable<Compiler['loop']>): void {
    const { fault, named = variable, closedAt } = pairingOf(this.rt, body);
    if (fault?.code === this.rt.dialect.errors.forWithoutNext)
      this.faults.push({ code: fault.code, address: this.keywordAt(address) });
    else if (!fault && named !== variable) this.faults.push({ code: ErrorCode.NextWithoutFor, address: closedAt - 1 });
  }

  /** The text after `DEF FN`, if the statement starts so. */
  private definition(statement: number): Cursor | undefined {
    const text = new Cursor(this.rt, firstToken(this.bytes, statement));
    return text.accept('DEF') && text.accept('FN') && isLetter(text.peek()) ? text : undefined;
  }

  private noteFunction(statement: number): void {
    const { memory, names, scalars } = this.rt;
    const text = this.definition(statement);
    if (text && this.rt.freeMemory > FUNCTION_ROOM)
      memory.setWord(scalars.ensure(names.asFunction(text.name())), text.at);
  }

  private checkFunctionBody(statement: number): void {
    const text = this.definition(statement);
    if (!text) return;
    this.compile(statement, (c) => {
      c.text = text;
      const type = typeOf(text.name());
      if (text.accept('(')) while (!text.isAtEnd && !text.accept(')')) text.advance();
      text.expect('=');
      convert(c, expression(c), type);
    });
  }
}
