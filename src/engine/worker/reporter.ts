import { concatBytes } from '../bytes.ts';
import type { MachineEvent } from '../host.ts';
import type { Machine } from '../machine.ts';
import type { OutputDevice, Report, Status } from './protocol.ts';

/** The machine waits while the page has this much still to show. Little, so that `Break` is not stuck behind it. */
const WINDOW_BYTES = 8192;
/** What a report counts for by itself, so that flickering lamps cannot flood the page either. */
const REPORT_BYTES = 64;
/** A running program that POKEs its own text has it listed no more often than this. */
const LISTING_INTERVAL_MS = 200;

/** Gathers what a machine does, and tells the page of it in batches. */
export class Reporter {
  readonly status: Status = {
    model: 'isis',
    state: 'command',
    pausedLine: undefined,
    lamps: 0,
    isUserDriverReading: false,
  };
  private output = new Map<OutputDevice, Uint8Array[]>();
  private events: MachineEvent[] = [];
  private lastStatus = '';
  private listed = { machine: undefined as Machine | undefined, revision: 0, at: 0 };
  private bytesOnTheWay = 0;

  constructor(
    private readonly send: (report: Report) => Promise<void>,
    private readonly onRoom: () => void,
  ) {}

  get hasRoom(): boolean {
    return this.bytesOnTheWay < WINDOW_BYTES;
  }

  addOutput(device: OutputDevice, bytes: Uint8Array): void {
    const parts = this.output.get(device);
    if (parts) parts.push(bytes);
    else this.output.set(device, [bytes]);
  }

  addEvent(event: MachineEvent): void {
    this.events.push(event);
  }

  /** Sends a report if there is any news. */
  flush(machine: Machine, hasSettled: boolean): void {
    this.status.model = machine.model.name;
    this.status.state = machine.state;
    const status = Object.values(this.status).join();
    const program = this.changedProgram(machine);
    const { events, output } = this;
    if (!hasSettled && !program && events.length === 0 && output.size === 0 && status === this.lastStatus) return;

    const report: Report = { status: { ...this.status }, output: {}, events, program, hasSettled };
    let size = REPORT_BYTES;
    for (const [device, parts] of output) size += (report.output[device] = concatBytes(parts)).length;
    this.lastStatus = status;
    this.events = [];
    this.output = new Map();
    this.bytesOnTheWay += size;
    void this.send(report).finally(() => this.release(size));
  }

  private release(size: number): void {
    const wasFull = !this.hasRoom;
    this.bytesOnTheWay -= size;
    if (wasFull && this.hasRoom) this.onRoom();
  }

  private changedProgram(machine: Machine): Report['program'] {
    const { listed } = this;
    if (machine === listed.machine && machine.programRevision === listed.revision) return undefined;
    const now = performance.now();
    const mayWait = machine === listed.machine && machine.state === 'running' && this.events.length === 0;
    if (mayWait && now - listed.at < LISTING_INTERVAL_MS) return undefined;
    this.listed = { machine, revision: machine.programRevision, at: now };
    return { image: machine.programImage(), listing: machine.listing(), isProtected: machine.isProtected };
  }
}
