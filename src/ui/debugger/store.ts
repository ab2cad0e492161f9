import { create } from 'zustand';
import type { MachineView } from '../../engine/debug/views.ts';
import { showPane, usePanes } from '../layout/panes.ts';
import { machine, onMachineEvent } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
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

function setBreakpoints(lines: readonly number[]): void {
  useDebugger.setState({ breakpoints: new Set(lines) });
  void machine.setBreakpoints(lines);
}

export function toggleBreakpoint(line: number): void {
  const { breakpoints } = useDebugger.getState();
  setBreakpoints(breakpoints.has(line) ? [...breakpoints].filter((other) => other !== line) : [...breakpoints, line]);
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

useMachine.subscribe(({ settled, listing, state, pausedLine }, before) => {
  const { breakpoints, counts } = useDebugger.getState();
  if (settled !== before.settled && state !== 'running') {
    void refreshView();
    if (counts) void refreshCounts();
  }
  const isAtBreakpoint = pausedLine !== undefined && pausedLine !== before.pausedLine && breakpoints.has(pausedLine);
  if (isAtBreakpoint && usePanes.getState().front === 'console') showPane('editor');
  if (listing === before.listing || breakpoints.size === 0) return;
  const followed = followLines([...breakpoints], before.listing, listing);
  if (followed.join() !== [...breakpoints].join()) setBreakpoints(followed);
});

onMachineEvent(({ type }) => type === 'programReplaced' && setBreakpoints([]));

void refreshView();
