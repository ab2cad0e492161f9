/** The engine's side of a comparison. */
import { toText } from '../../src/engine/bytes.ts';
import type { Diskette } from '../../src/engine/files/diskette.ts';
import { MemoryDrives } from '../../src/engine/files/memory-drives.ts';
import type { MachineModel } from '../../src/engine/host.ts';
import { TestConsole } from '../../test/support/console.ts';
import type { Original } from './originals.ts';

/** Far more than any run needs that the original finishes, so an engine that hangs shows as a difference. */
const MOST_SLICES = 200_000;
const SHOWN = 160;

export interface Difference {
  expected: string;
  actual: string;
}

export interface Trial {
  keys: string;
  /** The original's console after its first `Ok`. */
  expected: string;
  driveOne?: Diskette;
  mostSlices?: number;
  /** Set if `expected` ends with what the printer got, as `withPrinter` gives it. */
  showsPrinter?: boolean;
}

export function withPrinter(console: string, printed: string): string {
  return printed ? `${console}\nOn the printer:\n${printed}` : console;
}

/** Runs the keys twice: as shipped, and with loops compiled as regions at once. */
export function differenceOnEngine(original: Original, trial: Trial): Difference | undefined {
  for (const heatThreshold of [undefined, 1]) {
    const actual = engineConsole(original, trial, heatThreshold);
    if (actual !== trial.expected) return { expected: trial.expected, actual };
  }
  return undefined;
}

function engineConsole({ name }: Original, trial: Trial, heatThreshold?: number): string {
  const { keys, driveOne = [], mostSlices = MOST_SLICES } = trial;
  try {
    const drives = new MemoryDrives({ 1: driveOne });
    let printed = '';
    const printer = (bytes: Uint8Array): void => void (printed += toText(bytes));
    const console = new TestConsole(
      { model: name as MachineModel, heatThreshold, exactText: true },
      { drives, printer },
    );
    return withPrinter(console.typeRaw(keys, mostSlices), trial.showsPrinter ? printed : '');
  } catch (error) {
    return String((error as Error).stack);
  }
}

/** The line at which two consoles first part. */
export function describeDifference({ expected, actual }: Difference): string {
  const [theirs, ours] = [expected.split('\n'), actual.split('\n')];
  let line = 0;
  while (line < theirs.length && theirs[line] === ours[line]) line++;
  const show = (text?: string): string => (text === undefined ? '(nothing)' : JSON.stringify(text.slice(0, SHOWN)));
  return [
    `line ${line + 1}`,
    `  after    ${show(theirs[line - 1])}`,
    `  original ${show(theirs[line])}`,
    `  engine   ${show(ours[line])}`,
  ].join('\n');
}
