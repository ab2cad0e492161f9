import type { Terminal } from '@xterm/xterm';

const REST_MS = 30;
/** A flood shorter than this is never held up. */
const FREE_FRAMES = 10;

/**
 * Lets the page rest between the frames of a long flood, which nobody can read anyway. While a frame is due, Chromium
 * keeps the worker's answer to a key until after it, so `Break` would always be a frame late.
 */
export class FloodGate {
  private bytesUndrawn = 0;
  private floodedFrames = 0;
  private rest: { over: Promise<void>; end(): void } | undefined;

  constructor(terminal: Pick<Terminal, 'onRender' | 'cols' | 'rows'>) {
    terminal.onRender(() => {
      this.floodedFrames = this.bytesUndrawn > terminal.cols * terminal.rows ? this.floodedFrames + 1 : 0;
      this.bytesUndrawn = 0;
      if (this.floodedFrames > FREE_FRAMES) this.startRest();
    });
  }

  /** Resolves, in the order of asking, when so many bytes may be written. A program that has stopped never waits. */
  async admit(bytes: number, isRunning: boolean): Promise<void> {
    const { rest } = this;
    if (!isRunning) rest?.end();
    await rest?.over;
    this.bytesUndrawn += bytes;
  }

  private startRest(): void {
    if (this.rest) return;
    let end = (): void => undefined;
    const over = new Promise<void>((resolve) => setTimeout((end = resolve), REST_MS));
    this.rest = { over, end };
    void over.then(() => (this.rest = undefined));
  }
}
