import type { UserDriver } from '../host.ts';

/** The page's driver for `:L1:`: a second terminal, whose lines wait until a program reads them. */
export class UserTerminal implements UserDriver {
  private readonly typed: Uint8Array[] = [];
  private reader: ((bytes: Uint8Array) => void) | undefined;

  constructor(readonly write: (bytes: Uint8Array) => void) {}

  get isReading(): boolean {
    return this.reader !== undefined;
  }

  /** A terminal is always ready, so opening and closing only forget a read that was broken off. */
  open(): void {
    this.abandonRead();
  }

  close(): void {
    this.abandonRead();
  }

  read(): Uint8Array | Promise<Uint8Array> {
    return this.typed.shift() ?? new Promise((resolve) => (this.reader = resolve));
  }

  receive(bytes: Uint8Array): void {
    if (this.reader) this.reader(bytes);
    else this.typed.push(bytes);
    this.reader = undefined;
  }

  /** After CONTROL-C nobody waits for the answer, and the next line must not go to it. */
  abandonRead(): void {
    this.reader = undefined;
  }
}
