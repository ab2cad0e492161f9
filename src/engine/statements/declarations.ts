/** DIM, DEF and OPTION BASE do nothing when run. They act once, in text order, when control has passed them. */
import { compileCold } from '../compiler/cold-code.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { Cursor } from '../compiler/cursor.ts';
import { checkSubscript, madeScalar, OPERAND_STACK, subscripts } from '../compiler/places.ts';
import { ErrorCode, fail } from '../errors.ts';
import { defineRoutine } from '../functions/usr.ts';
import { asFunctionName, type Name } from '../memory/names.ts';
import { DOUBLE, INTEGER, SINGLE, STRING, type ValueType } from '../numbers/types.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import { isLetter } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import type { StatementTable } from './index.ts';

export const DECLARATION_STATEMENTS: StatementTable = {
  DIM: passOver,
  OPTION: passOver,
  DEF: passOver,
  ERASE: erase,
  DEFINT: (c) => defaultType(c, INTEGER),
  DEFSNG: (c) => defaultType(c, SINGLE),
  DEFDBL: (c) => defaultType(c, DOUBLE),
  DEFSTR: (c) => defaultType(c, STRING),
};

export function passOver(c: Compiler): void {
  c.requireProgram();
  c.text.skipStatement();
}

/** The compiler for what the statement declares, if it is a declaration. */
export function declarationAt(rt: Runtime, statement: number): ((c: Compiler) => void) | undefined {
  const { bytes } = rt.memory;
  const text = new Cursor(bytes, firstToken(bytes, statement), rt.defaultTypes);
  const startingHere = (compile: (c: Compiler) => void) => (c: Compiler) => {
    c.text = text;
    compile(c);
  };
  if (text.accept('DIM')) return startingHere(dimension);
  if (text.accept('OPTION')) return startingHere(optionBase);
  return text.accept('DEF') ? startingHere(text.accept('USR') ? defineRoutine : defineFunction) : undefined;
}

export function* declareUpTo(rt: Runtime, address: number): Task {
  const { bytes } = rt.memory;
  while (rt.declaredTo < address) {
    const start = firstToken(bytes, rt.declaredTo);
    if (start < 0) return;
    const compile = declarationAt(rt, rt.declaredTo);
    if (compile) {
      rt.trap.blamed = rt.declaredTo;
      const result = compileCold(rt, rt.declaredTo, compile).run();
      if (typeof result !== 'number') yield* result;
      rt.trap.blamed = undefined;
    }
    rt.declaredTo = endOfStatement(bytes, start);
  }
}

function dimension(c: Compiler): void {
  do {
    const name = c.text.name();
    if (!c.text.seesSubscripts) madeScalar(c, name);
    else c.run(createArray, name, `[${subscripts(c, OPERAND_STACK).join()}]`);
  } while (c.text.accept(','));
}

function createArray(rt: Runtime, name: Name, bounds: number[]): void {
  for (const bound of bounds) checkSubscript(rt, bound);
  rt.arrays.create(name, bounds, OPERAND_STACK - 2);
}

function optionBase(c: Compiler): void {
  c.text.expectLetters('BASE');
  c.run(requireNoBase);
  const base = c.text.advance() - 0x30;
  if (base !== 0 && base !== 1) fail(ErrorCode.Syntax);
  c.emit(`rt.arrays.optionBase=${base};`);
}

function requireNoBase({ arrays }: Runtime): void {
  if (arrays.optionBase !== undefined || arrays.shapes.size > 0) fail(ErrorCode.DuplicateDefinition);
}

/** A function is a variable that points at the text after its name. Its parameters are made as variables too. */
function defineFunction(c: Compiler): void {
  const { text } = c;
  text.expect('FN');
  c.run(define, asFunctionName(text.name()), text.at);
  if (text.accept('(')) {
    do {
      madeScalar(c, text.name());
      if (text.seesSubscripts) subscripts(c, OPERAND_STACK);
    } while (text.accept(','));
    text.expect(')');
  }
  text.skipStatement();
}

function define({ scalars, memory, code }: Runtime, name: Name, definition: number): void {
  const address = scalars.ensure(name);
  if (memory.word(address)) fail(ErrorCode.DuplicateDefinition);
  memory.setWord(address, definition);
  code.functionsChanged();
}

function erase(c: Compiler): void {
  c.coldOnly();
  do c.emit(`rt.arrays.erase(${c.text.name()});`);
  while (c.text.accept(','));
}

function defaultType(c: Compiler, type: ValueType): void {
  const letter = (): number => (isLetter(c.text.peek()) ? c.text.advance() - 0x41 : fail(ErrorCode.Syntax));
  c.coldOnly();
  do {
    const first = letter();
    const last = c.text.accept('-') ? letter() : first;
    if (last < first) fail(ErrorCode.Syntax);
    const types = (c.defaultTypesAfter ?? c.text.defaultTypes).map((old, i) => (i >= first && i <= last ? type : old));
    c.defaultTypesAfter = types;
    c.emit(`rt.setDefaultTypes(${c.link(types)});`);
  } while (c.text.accept(','));
}
