import { BasicError, type ErrorCode } from '../errors.ts';

/** A worker as the page sees it, or the page as the worker sees it. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
}

/** The methods of `T`, called from the other side of a port. */
export type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** A BasicError does not survive being posted, so it travels as its parts. */
type Failure = { code: ErrorCode; detail?: string } | { message: string };

type Message =
  | { type: 'call'; id: number; method: string; args: unknown[] }
  | { type: 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; failure: Failure };

/** Makes an object whose every method is a call of `send`. */
export function remote<T>(send: (method: keyof T & string, args: unknown[]) => Promise<unknown>): Remote<T> {
  const get =
    (_: object, method: keyof T & string) =>
    (...args: unknown[]): Promise<unknown> =>
      send(method, args);
  return new Proxy({}, { get }) as Remote<T>;
}

/** Calls in both directions over one port. They start in the order in which they were made. */
export class Channel {
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private nextId = 0;
  private isClosed = false;

  /** `onBug` hears of any exception from `served` that is not a BasicError. */
  constructor(
    private readonly port: Port,
    private readonly served: object,
    private readonly onBug: (error: unknown) => void,
  ) {
    port.addEventListener('message', ({ data }) => this.receive(data as Message));
  }

  get isWaiting(): boolean {
    return this.waiting.size > 0;
  }

  call(method: string, args: unknown[]): Promise<unknown> {
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      this.post({ type: 'call', id, method, args });
    });
  }

  /** Ignores whatever is still on its way. Calls that have no answer yet never get one. */
  close(): void {
    this.isClosed = true;
    this.waiting.clear();
  }

  private post(message: Message): void {
    if (!this.isClosed) this.port.postMessage(message);
  }

  private receive(message: Message): void {
    if (this.isClosed) return;
    if (message.type === 'call') return void this.serve(message.id, message.method, message.args);
    const caller = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if (message.type === 'result') return caller?.resolve(message.value);
    const { failure } = message;
    caller?.reject('code' in failure ? new BasicError(failure.code, failure.detail) : new Error(failure.message));
  }

  private async serve(id: number, method: string, args: unknown[]): Promise<void> {
    try {
      const value = await (this.served as Record<string, (...args: unknown[]) => unknown>)[method](...args);
      this.post({ type: 'result', id, value });
    } catch (error) {
      const isBasic = error instanceof BasicError;
      const failure = isBasic ? { code: error.code, detail: error.detail } : { message: String(error) };
      this.post({ type: 'failure', id, failure });
      if (!isBasic) this.onBug(error);
    }
  }
}
