import type { MachineEvent } from '../../engine/host.ts';
import type { Report, Status } from '../../engine/worker/protocol.ts';
import { createEarly } from '../controls/early-store.ts';

export type MachineError = Extract<MachineEvent, { type: 'error' }>;

export interface MachineStore extends Status {
  /** Whether the first report, with the restored program, has come. */
  isReady: boolean;
  /** The program in the internal format, and as LIST shows it. */
  image: Uint8Array;
  listing: string;
  /** Whether it was saved with `,P`, and so has no listing. */
  isProtected: boolean;
  /** The last untrapped error: a new object each time, gone when a program next runs or is replaced. */
  error: MachineError | undefined;
  /** Grows each time the machine comes to rest. */
  settled: number;
}

/** The page's picture of the machine, kept up by the worker's reports. */
export const useMachine = createEarly<MachineStore>(() => ({
  isReady: false,
  model: 'isis',
  state: 'command',
  pausedLine: undefined,
  lamps: 0,
  isUserDriverReading: false,
  image: new Uint8Array(0),
  listing: '',
  isProtected: false,
  error: undefined,
  settled: 0,
}));

/** A mistake in a direct line is past once another line is entered. One in a program is there until it is mended. */
export function forgetDirectError(): void {
  const { error } = useMachine.getState();
  if (error && error.line === undefined) useMachine.setState({ error: undefined });
}

export function recordReport({ status, program, events, hasSettled }: Report): void {
  useMachine.setState((before) => {
    let error = status.model === before.model ? before.error : undefined;
    for (const event of events) {
      if (event.type === 'error') error = event;
      else if (event.type === 'programReplaced' || event.type === 'programStarted') error = undefined;
    }
    return { ...status, ...program, error, isReady: true, settled: before.settled + Number(hasSettled) };
  });
}
