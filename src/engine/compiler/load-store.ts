/** How code loads and stores variables and elements. */
import { type Name, typeOf } from '../memory/names.ts';
import { INTEGER, type NumberType, SINGLE, STRING, type ValueType } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { arrayOf, type Holder, isSmallWholeCode, WHOLE_LIMIT } from '../runtime/wholeness.ts';
import type { Code, Compiler } from './compiler.ts';
import { RUN_COLD } from './hot-context.ts';
import { assignToString } from './string-code.ts';
import { convert, INTEGER_RANGE, isWithin, type Range, string, type Value } from './value.ts';

export interface Place {
  type: ValueType;
  /** Code for the address of the value. */
  address: string;
  /** Set for a simple variable. */
  scalar?: Name;
  /** Set for an element. */
  array?: Name;
}

const WHOLE_RANGE: Range = [-WHOLE_LIMIT, WHOLE_LIMIT - 1];
/** What a few sums of whole variables stay within. */
const NEAR_WHOLE_RANGE: Range = [-4 * WHOLE_LIMIT, 4 * WHOLE_LIMIT];

function fromMemory(c: Compiler, type: NumberType, address: Code): string {
  return type === INTEGER ? `view.getInt16(${address},true)` : c.numberCode.load(c, type, address);
}

function toMemory(c: Compiler, address: string, value: Value): void {
  c.emit(
    value.type === INTEGER ? `view.setInt16(${address},${value.code},true);` : c.numberCode.store(c, address, value),
  );
}

/** Whether a region takes a single to hold small whole numbers only. */
function isWhole({ hot, rt }: Compiler, { scalar, array }: Pick<Place, 'scalar' | 'array'>): boolean {
  if (!hot) return false;
  if (scalar !== undefined) return hot.variables.isWhole(scalar);
  const shape = array === undefined ? undefined : rt.arrays.shapes.get(array);
  return shape !== undefined && hot.variables.isWholeArray(shape);
}

function holderOf({ scalar, array = 0 }: Place): Holder {
  return scalar ?? arrayOf(array);
}

export function load(c: Compiler, place: Place): Value {
  const { type, address, scalar } = place;
  if (type === STRING) return { ...string(address), isVariable: true };
  const whole = isWhole(c, place);
  if (whole && c.unsure.has(holderOf(place))) c.hot?.variables.refute(holderOf(place));
  const local = scalar === undefined ? undefined : c.hot?.variables.local(scalar);
  const code = c.temporary(local ?? (whole ? c.numberCode.loadWhole(c, address) : fromMemory(c, type, address)));
  return { type, code, range: type === INTEGER ? INTEGER_RANGE : whole ? WHOLE_RANGE : undefined };
}

/** Assigns as LET does, and gives the value as converted. */
export function store(c: Compiler, place: Place, source: Value): Value {
  const { type, address, scalar } = place;
  c.hasEffects = true;
  if (type === STRING) {
    assignToString(c, address, source);
    return string(address);
  }
  const value = convert(c, source, type);
  if (type === SINGLE && !isWithin(value, WHOLE_RANGE)) watchWholeness(c, place, value);
  const variables = scalar === undefined ? undefined : c.hot?.variables;
  if (!variables || variables.writesThrough) toMemory(c, address, value);
  if (variables && scalar !== undefined) {
    variables.assigned.add(scalar);
    c.emit(`${variables.local(scalar)}=${value.code}${isWhole(c, place) ? '|0' : ''};`);
  }
  return value;
}

/** Cold code gathers evidence. A region that finds itself wrong is left, and made again. */
function watchWholeness(c: Compiler, place: Place, value: Value): void {
  const { code, range } = value;
  const { wholeness } = c.rt.code;
  const holder = holderOf(place);
  if (!c.hot) return c.emit(`if(!(${isSmallWholeCode(code)}))rt.code.wholeness.doubt(${holder});`);
  if (!isWhole(c, place)) return;
  if (wholeness.doubted.has(holder) && !isWithin(value, NEAR_WHOLE_RANGE)) return c.hot.variables.refute(holder);
  const ends = range && [
    range[0] < -WHOLE_LIMIT && `${code}>=-${WHOLE_LIMIT}`,
    range[1] >= WHOLE_LIMIT && `${code}<${WHOLE_LIMIT}`,
  ];
  const hasFailed = c.temporary(`!(${ends ? ends.filter(Boolean).join('&&') : isSmallWholeCode(code)})`);
  c.emit(`if(${hasFailed})${c.link(storeAfterAll)}(rt,${holder},${place.address},${code});`);
  c.exitAfterIf(hasFailed);
  c.unsure.add(holder);
}

function storeAfterAll({ code, memory }: Runtime, holder: Holder, address: number, value: number): void {
  code.wholeness.refute(holder);
  code.deferred.push(() => memory.setNumber(address, SINGLE, value));
}

/** Declares a scalar's local, as a region is entered. */
export function loadLocal(c: Compiler, scalar: Name): void {
  const value = c.temporary(fromMemory(c, typeOf(scalar) as NumberType, c.rt.scalars.addresses[scalar]));
  if (!isWhole(c, { scalar })) return c.emit(`let v${scalar}=${value};`);
  c.emit(`if(!(${isSmallWholeCode(value)})){rt.code.wholeness.refute(${scalar});return address+${RUN_COLD};}`);
  c.emit(`let v${scalar}=${value}|0;`);
}

/** Puts a scalar's local back, as a region is left. */
export function saveLocal(c: Compiler, scalar: Name): void {
  const range = isWhole(c, { scalar }) ? WHOLE_RANGE : undefined;
  toMemory(c, `${c.rt.scalars.addresses[scalar]}`, { type: typeOf(scalar), code: `v${scalar}`, range });
}
