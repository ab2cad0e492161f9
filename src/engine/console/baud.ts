import { concatBytes } from '../bytes.ts';

/** Bits a second; 0 is unlimited. */
export const BAUD_RATES = [0, 9600, 1200, 110] as const;
export type Baud = (typeof BAUD_RATES)[number];

/** Characters leave in batches no closer than this, because each batch costs a redraw of the console. */
const SHORTEST_TICK_MS = 50;
const NOTHING = new Uint8Array(0);

/** A teletype at 110 baud has two stop bits, and so 11 bits to a character; faster lines have 10. */
function millisecondsPerCharacter(baud: Baud): number {
  return ((baud === 110 ? 11 : 10) * 1000) / baud;
}

/** A serial line: passes bytes on no faster than its rate. */
export class BaudLine {
  private queue: Uint8Array = NOTHING;
  /** When the last character delivered had fully arrived. */
  private busyUntil = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `onIdle` is called when the line has caught up. Until then the sender should wait, or the queue will grow. */
  constructor(
    private baud: Baud,
    private readonly deliver: (bytes: Uint8Array) => void,
    private readonly onIdle: () => void,
  ) {}

  get isBusy(): boolean {
    return this.queue.length > 0;
  }

  get isLimited(): boolean {
    return this.baud !== 0;
  }

  send(bytes: Uint8Array): void {
    if (!this.isLimited) return this.deliver(bytes);
    const wasBusy = this.isBusy;
    this.queue = concatBytes([this.queue, bytes]);
    if (wasBusy) return;
    // A little credit lets a sender of short pieces keep up the rate between ticks.
    this.busyUntil = Math.max(this.busyUntil, performance.now() - SHORTEST_TICK_MS);
    this.transmit();
  }

  setBaud(baud: Baud): void {
    const waiting = this.queue;
    this.discard();
    this.baud = baud;
    if (waiting.length > 0) this.send(waiting);
  }

  /** Drops what has not been delivered, without calling `onIdle`. */
  discard(): void {
    clearTimeout(this.timer);
    this.queue = NOTHING;
  }

  private transmit(): void {
    const each = millisecondsPerCharacter(this.baud);
    const due = this.queue.subarray(0, Math.floor((performance.now() - this.busyUntil) / each));
    this.queue = this.queue.subarray(due.length);
    this.busyUntil += due.length * each;
    if (this.isBusy) {
      const untilNext = this.busyUntil + each - performance.now();
      this.timer = setTimeout(() => this.tick(), Math.max(SHORTEST_TICK_MS, Math.ceil(untilNext)));
    }
    if (due.length > 0) this.deliver(due.slice());
  }

  private tick(): void {
    this.transmit();
    if (!this.isBusy) this.onIdle();
  }
}
