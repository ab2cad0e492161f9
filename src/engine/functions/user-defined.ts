/** A call of FN is compiled as the function's body, read in place with the arguments for its parameters. */
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { madeScalar } from '../compiler/places.ts';
import { convert, string, type Value } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { type Name, typeOf } from '../memory/names.ts';
import { type Descriptor, DESCRIPTOR_SIZE } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import { Cursor } from '../program/cursor.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Calls in one statement, counting those inside functions. Recursion, which nothing can stop, ends here too. */
const MOST_CALLS = 1000;
/** What the original holds for each parameter besides its value. */
const PARAMETER_HEADER = 3;
const ARGUMENT_STACK = 16;
const BODY_STACK = 14;

export function userFunction(c: Compiler): Value {
  const { name, definition } = calledFunction(c);
  const parameters = new Map<Name, Value>();
  let stackBytes = ARGUMENT_STACK;
  let stringCount = 0;
  for (const parameter of eachParameter(c, definition)) {
    const value = convert(c, expression(c, stackBytes), typeOf(parameter));
    parameters.set(parameter, value.type === STRING ? string(heldString(c, value)) : value);
    if (value.type === STRING) stringCount++;
    stackBytes += 8 + value.type;
  }
  const savedBytes = [...c.parameters.keys()].reduce((sum, outer) => sum + PARAMETER_HEADER + typeOf(outer), 0);
  const result = functionBody(c, definition, parameters, BODY_STACK + savedBytes);
  dropHeldStrings(c, stringCount);
  return convert(c, result, typeOf(name));
}

/** Reads a function's name, and finds what follows that name in its DEF. */
export function calledFunction(c: Compiler): { name: Name; definition: Cursor } {
  const { memory, scalars } = c.rt;
  const name = c.rt.names.asFunction(c.text.name());
  if (++c.functionsRead > MOST_CALLS) fail(ErrorCode.OutOfMemory);
  const pointer = scalars.addresses[name] && memory.word(scalars.addresses[name]);
  if (!pointer) {
    madeScalar(c, name);
    fail(ErrorCode.UndefinedFunction);
  }
  return { name, definition: new Cursor(c.rt, pointer) };
}

/** Gives each parameter when the call's text stands at its argument, which the caller must read. */
export function* eachParameter(c: Compiler, definition: Cursor): Generator<Name> {
  if (!definition.accept('(')) return;
  c.text.expect('(');
  for (;;) {
    const parameter = definition.name();
    // DEF made this variable, unless a DEFINT or its kin has changed its type since.
    if (!c.rt.scalars.addresses[parameter]) madeScalar(c, parameter);
    yield parameter;
    const separator = definition.sees(')') ? ')' : ',';
    c.text.expect(separator);
    definition.expect(separator);
    if (separator === ')') return;
  }
}

export function functionBody(c: Compiler, definition: Cursor, parameters: Map<Name, Value>, stackBytes: number): Value {
  const caller = { text: c.text, parameters: c.parameters };
  Object.assign(c, { text: definition, parameters });
  try {
    definition.expect('=');
    const result = expression(c, stackBytes);
    definition.expectEnd();
    return result.type === STRING ? string(c.temporary(c.call(asTemporary, result.code))) : result;
  } finally {
    Object.assign(c, caller, { operandEnd: caller.text.at });
  }
}

/** Code for a descriptor that keeps a string argument until the call ends. */
export function heldString(c: Compiler, argument: Value): string {
  return c.temporary(c.call(pushParameter, argument.code));
}

export function dropHeldStrings(c: Compiler, count: number): void {
  if (count) c.emit(`rt.strings.parametersEnd-=${count * DESCRIPTOR_SIZE};`);
}

function pushParameter({ strings }: Runtime, argument: Descriptor): Descriptor {
  return strings.pushParameter(argument);
}

/** A result that is a variable or a parameter is copied. */
function asTemporary({ strings }: Runtime, result: Descriptor): Descriptor {
  if (result === strings.temporariesEnd - DESCRIPTOR_SIZE) return result;
  const length = strings.bytes[result];
  return strings.temporary(length, strings.duplicate(result, 0, length));
}
