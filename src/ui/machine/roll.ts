/** The most that a roll holds. Past it the older half is cut off, so that endless printing keeps memory flat. */
export const ROLL_BYTES = 4 * 1024 * 1024;

/** What a device has printed or punched. */
export class Roll {
  /** How many bytes have been cut off its start. */
  lost = 0;
  private buffer = new Uint8Array(0);
  private length = 0;

  /** Valid until the roll next changes. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  append(bytes: Uint8Array): void {
    if (this.buffer.length === 0) this.buffer = new Uint8Array(ROLL_BYTES);
    for (let at = 0; at < bytes.length;) {
      if (this.length === ROLL_BYTES) this.cutOlderHalf();
      const part = bytes.subarray(at, at + ROLL_BYTES - this.length);
      this.buffer.set(part, this.length);
      this.length += part.length;
      at += part.length;
    }
  }

  private cutOlderHalf(): void {
    this.length = ROLL_BYTES / 2;
    this.lost += this.length;
    this.buffer.copyWithin(0, this.length);
  }
}
