import type { BasicConsole, CursorPress } from './options.ts';

/** Keys on their way from the caller, held here until BASIC asks for them. */
export class Inlet {
  private keys: (Uint8Array | CursorPress)[] = [];
  private isReading = false;
  private hasEnded: boolean;

  constructor(
    private readonly console: BasicConsole,
    private readonly onKeys: () => void,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.hasEnded = !console.read && !console.listen;
  }

  get isExhausted(): boolean {
    return this.hasEnded && this.keys.length === 0;
  }

  /** Undefined marks the end. */
  add(keys: Uint8Array | CursorPress | undefined): void {
    if (!keys) this.hasEnded = true;
    else if ('sends' in keys || keys.length > 0) this.keys.push('sends' in keys ? keys : Uint8Array.from(keys));
    this.onKeys();
  }

  discard(): void {
    this.keys = [];
  }

  /** Up to `most` keys. If there are none it asks for more, and `onKeys` tells when they have come. */
  take(most: number): Uint8Array | CursorPress | undefined {
    const next = this.keys.shift();
    if (!next && this.console.read && !this.isReading) this.read().catch(this.onFailure);
    if (!next || 'sends' in next || next.length <= most) return next;
    this.keys.unshift(next.subarray(most));
    return next.subarray(0, most);
  }

  private async read(): Promise<void> {
    this.isReading = true;
    const keys = await this.console.read?.();
    this.isReading = false;
    this.add(keys);
  }
}
