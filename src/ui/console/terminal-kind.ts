import { create } from 'zustand';
import type { TerminalKind } from '../../engine/terminals/kinds.ts';

/** The terminal that the console now is, and its rows if it has a fixed number. */
export const useTerminalKind = create<{ kind: TerminalKind; rows?: number }>(() => ({ kind: 'ansi' }));
