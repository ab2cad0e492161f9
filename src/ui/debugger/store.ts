import { create } from 'zustand';
import type { MachineView } from '../../engine/debug/views.ts';
import { showPane, usePanes } from '../panes/panes.ts';
import { machine, onMachineEvent } from '../machine/client.ts';
import { type MachineStore, useMachine } from '../machine/store.ts';
import { followLines } from './follow-lines.ts';

const PROFILE_REFRESH_MS = 500;

export interface DebuggerStore {
  breakpoints: ReadonlySet<number>;
  /** Times that each line was entered. Undefined while the profiler is off, and empty until a program has run. */
  counts: ReadonlyMap<number, number> | undefined;
  /** The machine as it last came to rest. */
  view: MachineView | undefined;
}

export const useDebugger = create<DebuggerStore>(() => ({
  breakpoints: new Set(),
  counts: undefined,
  view: undefined,
}));

let profileTimer: ReturnType<typeof setInterval> | undefined;
/** The editor has renumbered the breakpoints, and the program has yet to follow. */
let isAheadOfProgram = false;

function setBreakpoints(lines: readonly number[]): void {
  useDebugger.setState({ breakpoints: new Set(lines) });
  void machine.setBreakpoints(lines);
}

export function toggleBreakpoint(line: number): void {
  const { breakpoints } = useDebugger.getState();
  setBreakpoints(breakpoints.has(line) ? [...breakpoints].filter((other) => other !== line) : [...breakpoints, line]);
}

/** They cannot wait for the program, which a busy machine changes only as the next run starts. */
export function renumberBreakpoints(numbers: ReadonlyMap<number, number>): void {
  setBreakpoints([...useDebugger.getState().breakpoints].flatMap((line) => numbers.get(line) ?? []));
  isAheadOfProgram ||= [...numbers].some(([old, line]) => old !== line);
}

export function setProfiling(isOn: boolean): void {
  useDebugger.setState({ counts: isOn ? new Map() : undefined });
  void machine.setProfiling(isOn);
  clearInterval(profileTimer);
  if (isOn)
    profileTimer = setInterval(() => useMachine.getState().state === 'running' && refreshCounts(), PROFILE_REFRESH_MS);
}

async function refreshCounts(): Promise<void> {
  const counts = await machine.profile();
  if (useDebugger.getState().counts) useDebugger.setState({ counts });
}

export async function refreshView(): Promise<void> {
  useDebugger.setState({ view: await machine.inspect() });
}

function followMachine({ settled, listing, state, pausedLine }: MachineStore, before: MachineStore): void {
  const { breakpoints, counts } = useDebugger.getState();
  if (settled !== before.settled && state !== 'running') {
    void refreshView();
    if (counts) void refreshCounts();
  }
  const isAtBreakpoint = pausedLine !== undefined && pausedLine !== before.pausedLine && breakpoints.has(pausedLine);
  if (isAtBreakpoint && usePanes.getState().front === 'console') showPane('editor');
  if (listing === before.listing) return;
  if (!isAheadOfProgram && breakpoints.size > 0) setBreakpoints(followLines([...breakpoints], before.listing, listing));
  isAheadOfProgram = false;
}

export function startDebugger(): void {
  useMachine.subscribe(followMachine);
  onMachineEvent(({ type }) => type === 'programReplaced' && setBreakpoints([]));
  void refreshView();
}
