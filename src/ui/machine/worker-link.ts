import { Channel } from '../../engine/worker/channel.ts';
import type { PageCalls } from '../../engine/worker/protocol.ts';
import type { MachineCall } from './client.ts';

/** A worker that leaves a call unanswered is given up after this many silent ticks. Ticks stop while a laptop sleeps. */
const PATIENCE_TICKS = 10;
const TICK_MS = 1000;

/** One worker, from its start to its death, however that comes: an exception, the browser killing it, or a hang. */
export class WorkerLink {
  /** Whether it ever spoke. One that did not could not be fetched. */
  hasStarted = false;
  private readonly worker = new Worker(new URL('../../engine/worker/entry.ts', import.meta.url), { type: 'module' });
  private readonly channel: Channel;
  private watchdog: ReturnType<typeof setInterval> | undefined;
  private silentTicks = 0;
  private isDead = false;

  constructor(
    served: Omit<PageCalls, 'holdsLock'>,
    private readonly onDeath: () => void,
  ) {
    const holdsLock = (name: string): void => void navigator.locks.request(name, () => this.die());
    this.channel = new Channel(this.worker, { ...served, holdsLock } satisfies PageCalls, (bug) => reportError(bug));
    this.worker.addEventListener('error', () => this.die());
    this.worker.addEventListener('message', () => {
      this.hasStarted = true;
      this.silentTicks = 0;
    });
  }

  send({ method, args }: MachineCall): Promise<unknown> {
    this.watchdog ??= setInterval(() => this.tick(), TICK_MS);
    return this.channel.call(method, args);
  }

  close(): void {
    this.isDead = true;
    clearInterval(this.watchdog);
    this.channel.close();
    this.worker.terminate();
  }

  private tick(): void {
    if (!this.channel.isWaiting) {
      clearInterval(this.watchdog);
      this.watchdog = undefined;
    } else if (this.hasStarted && ++this.silentTicks >= PATIENCE_TICKS) this.die();
  }

  private die(): void {
    if (this.isDead) return;
    this.close();
    this.onDeath();
  }
}
