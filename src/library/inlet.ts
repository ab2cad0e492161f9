import { concatBytes } from '../engine/bytes.ts';
import type { BasicConsole } from './options.ts';

/** Keys on their way from the caller, held here until BASIC asks for them. */
export class Inlet {
  private keys: Uint8Array = new Uint8Array(0);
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
  add(keys: Uint8Array | undefined): void {
    if (keys) this.keys = concatBytes([this.keys, keys]);
    else this.hasEnded = true;
    this.onKeys();
  }

  discard(): void {
    this.keys = new Uint8Array(0);
  }

  /** Up to `most` keys. If there are none it asks for more, and `onKeys` tells when they have come. */
  take(most: number): Uint8Array {
    const taken = this.keys.subarray(0, most);
    this.keys = this.keys.subarray(taken.length);
    if (taken.length === 0 && this.console.read && !this.isReading) this.read().catch(this.onFailure);
    return taken;
  }

  private async read(): Promise<void> {
    this.isReading = true;
    const keys = await this.console.read?.();
    this.isReading = false;
    this.add(keys);
  }
}
