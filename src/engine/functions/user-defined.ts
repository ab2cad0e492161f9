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

export function userFunction(c: Compiler): Value {
  const { memory, scalars } = c.rt;
  const name = c.rt.names.asFunction(c.text.name());
  if (++c.functionsRead > MOST_CALLS) fail(ErrorCode.OutOfMemory);
  const pointer = scalars.addresses[name] && memory.word(scalars.addresses[name]);
  if (!pointer) {
    madeScalar(c, name);
    fail(ErrorCode.UndefinedFunction);
  }
  const definition = new Cursor(c.rt, pointer);
  const bindings = definition.sees('(') ? bindArguments(c, definition) : [];
  const result = body(c, definition, new Map(bindings));
  c.operandEnd = c.text.at;
  const stringCount = bindings.filter(([parameter]) => typeOf(parameter) === STRING).length;
  const kept = result.type === STRING ? string(c.temporary(c.call(asTemporary, result.code))) : result;
  if (stringCount) c.emit(`rt.strings.parametersEnd-=${stringCount * DESCRIPTOR_SIZE};`);
  return convert(c, kept, typeOf(name));
}

function bindArguments(c: Compiler, definition: Cursor): [Name, Value][] {
  const bindings: [Name, Value][] = [];
  let stackBytes = c.rt.memory.map.functionFrame;
  definition.expect('(');
  c.text.expect('(');
  for (;;) {
    const parameter = definition.name();
    // DEF made this variable, unless a DEFINT or its kin has changed its type since.
    if (!c.rt.scalars.addresses[parameter]) madeScalar(c, parameter);
    const value = convert(c, expression(c, stackBytes), typeOf(parameter));
    bindings.push([parameter, value.type === STRING ? string(c.temporary(c.call(pushParameter, value.code))) : value]);
    stackBytes += 8 + value.type;
    const separator = definition.sees(')') ? ')' : ',';
    c.text.expect(separator);
    definition.expect(separator);
    if (separator === ')') return bindings;
  }
}

function body(c: Compiler, definition: Cursor, parameters: Map<Name, Value>): Value {
  const caller = { text: c.text, parameters: c.parameters };
  const savedBytes = [...c.parameters.keys()].reduce((sum, outer) => sum + PARAMETER_HEADER + typeOf(outer), 0);
  Object.assign(c, { text: definition, parameters });
  try {
    definition.expect('=');
    const result = expression(c, 14 + savedBytes);
    definition.expectEnd();
    return result;
  } finally {
    Object.assign(c, caller);
  }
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
