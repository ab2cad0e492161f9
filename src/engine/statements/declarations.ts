/** The statements that give names their shapes, types and meanings. */
import { isLetter } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { checkSubscript, madeScalar, OPERAND_STACK, subscripts, TARGET_STACK } from '../compiler/places.ts';
import { ErrorCode, fail } from '../errors.ts';
import { defineRoutine } from '../functions/usr.ts';
import type { Name } from '../memory/names.ts';
import { DOUBLE, INTEGER, SINGLE, STRING, type ValueType } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';

export const DECLARATION_STATEMENTS: StatementTable = {
  DIM: dimension,
  OPTION: optionBase,
  DEF: define,
  ERASE: erase,
  DEFINT: (c) => defaultType(c, INTEGER),
  DEFSNG: (c) => defaultType(c, SINGLE),
  DEFDBL: (c) => defaultType(c, DOUBLE),
  DEFSTR: (c) => defaultType(c, STRING),
};

export function dimension(c: Compiler): void {
  c.coldOnly();
  do {
    const name = c.text.name();
    if (!c.text.seesSubscripts) madeScalar(c, name);
    else c.run(createArray, name, `[${subscripts(c, TARGET_STACK).join()}]`, c.stackDepth + TARGET_STACK - 2);
  } while (c.text.accept(','));
}

function createArray(rt: Runtime, name: Name, bounds: number[], stackDepth: number): void {
  for (const bound of bounds) checkSubscript(rt, bound);
  rt.arrays.create(name, bounds, stackDepth);
}

export function optionBase(c: Compiler): void {
  c.coldOnly();
  c.text.expectLetters('BASE');
  c.run(requireNoBase);
  const base = c.text.advance() - 0x30;
  if (base !== 0 && base !== 1) fail(ErrorCode.Syntax);
  c.emit(`rt.arrays.optionBase=${base};`);
}

function requireNoBase({ arrays }: Runtime): void {
  if (arrays.optionBase !== undefined || arrays.shapes.size > 0) fail(ErrorCode.DuplicateDefinition);
}

export function define(c: Compiler): void {
  c.coldOnly();
  if (c.text.accept('USR')) defineRoutine(c);
  else defineFunction(c);
}

/** A function is a variable that points at the text after its name. Its parameters are made as variables too. */
function defineFunction(c: Compiler): void {
  const { text } = c;
  text.expect('FN');
  const name = c.rt.names.asFunction(text.name());
  madeScalar(c, name);
  c.requireProgram();
  c.run(pointAtDefinition, name, text.at);
  if (text.accept('(')) {
    do {
      madeScalar(c, text.name());
      if (text.seesSubscripts) subscripts(c, OPERAND_STACK);
    } while (text.accept(','));
    text.expect(')');
  }
  text.skipStatement();
}

function pointAtDefinition({ scalars, memory, code, dialect }: Runtime, name: Name, definition: number): void {
  const address = scalars.ensure(name);
  if (memory.word(address) && !dialect.control.redefinesFunctions) fail(ErrorCode.DuplicateDefinition);
  if (memory.word(address) === definition) return;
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
