import { type Baud, BaudLine } from '../engine/console/baud.ts';
import type { BasicConsole } from './options.ts';

/** Console output on its way to the caller, who may be slow, as the line may be. */
export class Outlet {
  private readonly line: BaudLine;
  private unfinishedWrites = 0;

  constructor(
    private readonly console: BasicConsole,
    baud: Baud,
    private readonly onIdle: () => void,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.line = new BaudLine(baud, (bytes) => void this.deliver(bytes), onIdle);
  }

  get isBusy(): boolean {
    return this.line.isBusy || this.unfinishedWrites > 0;
  }

  send(bytes: Uint8Array): void {
    this.line.send(bytes);
  }

  /** Drops what the line has not yet carried. */
  discard(): void {
    this.line.discard();
  }

  private async deliver(bytes: Uint8Array): Promise<void> {
    this.unfinishedWrites++;
    try {
      const written = this.console.write(bytes);
      if (written) await written;
    } catch (error) {
      this.onFailure(error);
    }
    this.unfinishedWrites--;
    this.onIdle();
  }
}
