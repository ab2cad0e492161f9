/** Plain data that describes a stopped machine. */
import type { OpenFileView } from '../files/file-system.ts';

export type ValueKind = 'integer' | 'single' | 'double' | 'string';

export interface ScalarView {
  /** With its type mark, as in `A$` or `I%`; a single has none. */
  name: string;
  kind: ValueKind;
  address: number;
  /** A string's characters, or a number as PRINT shows it, without blanks. */
  value: string;
}

export interface ArrayView {
  name: string;
  kind: ValueKind;
  address: number;
  /** The lowest subscript, 0 or 1, and the highest of each dimension. */
  base: number;
  bounds: number[];
  /** First subscript fastest. */
  values: string[];
}

export type FrameView =
  | { kind: 'FOR'; line?: number; variable: string; limit: string; step: string }
  | { kind: 'GOSUB' | 'WHILE'; line?: number };

export interface MemoryRegion {
  name: string;
  start: number;
  /** The address after the last byte. */
  end: number;
}

export interface ProcessorView {
  /** B, C, D, E, H, L, nothing and A. */
  bytes: Uint8Array;
  flags: number;
  pc: number;
  sp: number;
}

export interface MachineView {
  /** The line at which a program is paused or CONT would go on. */
  line?: number;
  scalars: ScalarView[];
  arrays: ArrayView[];
  /** Innermost first. */
  stack: FrameView[];
  files: OpenFileView[];
  regions: MemoryRegion[];
  /** Only while a step holds the 8080 inside a routine. */
  processor?: ProcessorView;
}

/** Names a scalar, or with `element` an index into an array's `values`. */
export interface VariableReference {
  name: string;
  element?: number;
}
