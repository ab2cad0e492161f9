/** What string expressions do as they run. Each takes its room before it releases its operands, as the original does. */
import { ErrorCode, fail } from '../errors.ts';
import { type Descriptor, LONGEST_STRING } from '../memory/strings.ts';
import type { Runtime } from './runtime.ts';

export function allocate({ strings }: Runtime, length: number): number {
  return strings.allocate(length);
}

export function literal({ strings }: Runtime, length: number, address: number): Descriptor {
  return strings.temporary(length, address);
}

export function assignString({ strings }: Runtime, variable: Descriptor, string: Descriptor): void {
  strings.assign(variable, string);
}

export function concatenate({ strings }: Runtime, first: Descriptor, second: Descriptor): Descriptor {
  const firstLength = strings.bytes[first];
  const secondLength = strings.bytes[second];
  if (firstLength + secondLength > LONGEST_STRING) fail(ErrorCode.StringTooLong);
  const address = strings.allocate(firstLength + secondLength);
  strings.copy(address, strings.addressOf(first), firstLength);
  strings.copy(address + firstLength, strings.addressOf(second), secondLength);
  strings.release(second);
  strings.release(first);
  return strings.temporary(firstLength + secondLength, address);
}

export function compareStrings({ strings }: Runtime, first: Descriptor, second: Descriptor): number {
  strings.release(second);
  strings.release(first);
  return strings.compare(
    strings.addressOf(first),
    strings.bytes[first],
    strings.addressOf(second),
    strings.bytes[second],
  );
}

export function middle({ strings }: Runtime, string: Descriptor, position: number, count: number): Descriptor {
  const length = Math.max(0, Math.min(count, strings.bytes[string] - position + 1));
  const address = strings.duplicate(string, position - 1, length);
  strings.release(string);
  return strings.temporary(length, address);
}

export function left(rt: Runtime, string: Descriptor, count: number): Descriptor {
  return middle(rt, string, 1, count);
}

export function right(rt: Runtime, string: Descriptor, count: number): Descriptor {
  return middle(rt, string, Math.max(0, rt.strings.bytes[string] - count) + 1, count);
}

export function repeated({ strings }: Runtime, count: number, byte: number): Descriptor {
  const address = strings.allocate(count);
  for (let i = 0; i < count; i++) strings.bytes[address + i] = byte;
  return strings.temporary(count, address);
}

export function lengthOf({ strings }: Runtime, string: Descriptor): number {
  strings.release(string);
  return strings.bytes[string];
}

export function firstByte(rt: Runtime, string: Descriptor): number {
  if (lengthOf(rt, string) === 0) fail(ErrorCode.IllegalFunctionCall);
  return rt.strings.bytes[rt.strings.addressOf(string)];
}

export function positionOf({ strings }: Runtime, from: number, string: Descriptor, pattern: Descriptor): number {
  const { bytes } = strings;
  strings.release(pattern);
  strings.release(string);
  if (from > bytes[string]) return 0;
  const text = strings.addressOf(string) - 1;
  const wanted = strings.addressOf(pattern);
  const length = bytes[pattern];
  if (length === 0) return from;
  const first = bytes[wanted];
  for (let position = from, last = bytes[string] - length + 1; position <= last; position++) {
    if (bytes[text + position] !== first) continue;
    let matched = 1;
    while (matched < length && bytes[text + position + matched] === bytes[wanted + matched]) matched++;
    if (matched === length) return position;
  }
  return 0;
}
