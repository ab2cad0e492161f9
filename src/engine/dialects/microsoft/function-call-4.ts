/**
 * 4.51 has no parameters of their own: a call assigns each argument to the variable of that name, and puts the old
 * values back at its end. Later arguments and inner functions see the new values, and an error leaves them in place.
 */
import type { Compiler } from '../../compiler/compiler.ts';
import { expression } from '../../compiler/expression.ts';
import { load, type Place, store } from '../../compiler/load-store.ts';
import { madeScalar } from '../../compiler/places.ts';
import { asString, convert, string, type Value } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import {
  calledFunction,
  dropHeldStrings,
  eachParameter,
  functionBody,
  heldString,
} from '../../functions/user-defined.ts';
import { PARAMETERS } from '../../memory/layout.ts';
import { typeOf } from '../../memory/names.ts';
import { DESCRIPTOR_SIZE } from '../../memory/strings.ts';
import { STRING } from '../../numbers/types.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { swapDescriptors } from '../../statements/assignment.ts';

const ARGUMENT_STACK = 16;
const BODY_STACK = 10;
/** What the stack holds for each parameter besides an old number. */
const PARAMETER_HEADER = 4;
const MOST_STRING_PARAMETERS = 10;

export function callThroughVariables(c: Compiler): Value {
  const { name, definition } = calledFunction(c);
  const borrowed: [Place, Value][] = [];
  let stackBytes = 0;
  for (const parameter of eachParameter(c, definition)) {
    const place = madeScalar(c, parameter);
    stackBytes += PARAMETER_HEADER + (place.type === STRING ? 0 : place.type);
    borrowed.unshift([place, borrow(c, place, ARGUMENT_STACK + stackBytes)]);
  }
  const result = functionBody(c, definition, new Map(), BODY_STACK + stackBytes);
  for (const [place, old] of borrowed) giveBack(c, place, old);
  return convert(c, result, typeOf(name));
}

/** Assigns the next argument to a variable, and gives the value that it had. */
function borrow(c: Compiler, place: Place, stackBytes: number): Value {
  if (place.type !== STRING) {
    const old = load(c, place);
    store(c, place, expression(c, stackBytes));
    return old;
  }
  c.run(requireRoomForString);
  const held = heldString(c, string(asString(expression(c, stackBytes))));
  c.run(swapDescriptors, place.address, held);
  return string(held);
}

function giveBack(c: Compiler, place: Place, old: Value): void {
  if (place.type === STRING) {
    c.run(swapDescriptors, place.address, old.code);
    return dropHeldStrings(c, 1);
  }
  // Reading it settles whether a region may go on taking the variable for a whole number.
  load(c, place);
  store(c, place, old);
}

function requireRoomForString({ strings }: Runtime): void {
  if (strings.parametersEnd === PARAMETERS + MOST_STRING_PARAMETERS * DESCRIPTOR_SIZE)
    fail(ErrorCode.FormulaTooComplex);
}
