import type { TerminalKind } from '../../engine/terminals/kinds.ts';
import { createEarly } from '../controls/early-store.ts';

/** The terminal that the console now is, and its rows if it has a fixed number. */
export const useTerminalKind = createEarly<{ kind: TerminalKind; rows?: number }>(() => ({ kind: 'ansi' }));
