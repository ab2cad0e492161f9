import type { Arrays } from './arrays.ts';
import { ADDRESS_SPACE, PARAMETERS, TEMPORARIES } from './layout.ts';
import type { Memory } from './memory.ts';
import type { Scalars } from './scalars.ts';
import { type Descriptor, DESCRIPTOR_SIZE, type Strings } from './strings.ts';

interface Heap {
  memory: Memory;
  scalars: Scalars;
  arrays: Arrays;
  strings: Strings;
}

// Filing each string under its address sorts them in linear time. Both tables are empty between collections.
const ownerAt = new Int32Array(ADDRESS_SPACE);
const liveBits = new Int32Array(ADDRESS_SPACE / 32);
const LONGEST_LOOPED_MOVE = 48;

/** Packs the strings in use against the top of string space, keeping their order. */
export function collectStrings({ memory, scalars, arrays, strings }: Heap): void {
  const { bytes, view, stringTop: top, stringFloor: floor } = memory;
  const lowest = Math.max(strings.frontier, floor) + 1;
  for (const string of scalars.strings) mark(view, string, string + DESCRIPTOR_SIZE, lowest, top);
  for (const shape of arrays.strings) {
    const first = arrays.firstElement(shape);
    mark(view, first, first + shape.count * DESCRIPTOR_SIZE, lowest, top);
  }
  mark(view, TEMPORARIES, strings.temporariesEnd, lowest, top);
  mark(view, PARAMETERS, strings.parametersEnd, lowest, top);

  // Neighbours move together: the run from `runStart` to `runEnd` is due to go to `end`.
  let end = top + 1;
  let runStart = end;
  let runEnd = end;
  for (let word = top >> 5; word >= lowest >> 5; word--) {
    for (let bits = liveBits[word]; bits !== 0;) {
      const bit = 31 - Math.clz32(bits);
      bits ^= 1 << bit;
      const from = (word << 5) | bit;
      const string = ownerAt[from] >> 8;
      let length = ownerAt[from] & 0xff;
      // Only descriptors that a POKE has made overlap can fail to fit.
      if (length >= end - floor) bytes[string] = length = end - floor - 1;
      if (from + length !== runStart) {
        moveUp(memory, end, runStart, runEnd - runStart);
        runEnd = from + length;
      }
      runStart = from;
      end -= length;
      view.setUint16(string + 1, end, true);
    }
    liveBits[word] = 0;
  }
  moveUp(memory, end, runStart, runEnd - runStart);
  strings.frontier = end - 1;
}

function moveUp({ bytes, view }: Memory, to: number, from: number, length: number): void {
  if (to === from) return;
  if (length > LONGEST_LOOPED_MOVE) return void bytes.copyWithin(to, from, from + length);
  let rest = length;
  for (; rest >= 4; rest -= 4) view.setInt32(to + rest - 4, view.getInt32(from + rest - 4, true), true);
  while (rest-- > 0) bytes[to + rest] = bytes[from + rest];
}

function mark(view: DataView, first: Descriptor, end: Descriptor, lowest: number, top: number): void {
  for (let string = first; string < end; string += DESCRIPTOR_SIZE) {
    // One read is quicker than three.
    const word = view.getInt32(string - 1, true);
    const address = word >>> 16;
    const length = (word >> 8) & 0xff;
    if (length === 0 || address < lowest || address > top) continue;
    ownerAt[address] = (string << 8) | length;
    liveBits[address >> 5] |= 1 << (address & 31);
  }
}
