/** Keeps calls in order across one that takes its time. */
export class Turns {
  /** Shut at first: nothing may run until there is a machine. */
  private isOpen = false;
  private readonly waiting: (() => void)[] = [];

  /** The same calls, each of which acts at once unless it must wait its turn. The channel awaits either result. */
  around<Calls extends object>(calls: Calls): Calls {
    const entries = Object.entries(calls) as [string, (...args: unknown[]) => unknown][];
    return Object.fromEntries(
      entries.map(([name, act]) => [name, (...args: unknown[]) => this.take(async () => act(...args))]),
    ) as Calls;
  }

  /** Holds later calls back until `open`. */
  shut(): void {
    this.isOpen = false;
  }

  open(): void {
    this.isOpen = true;
    while (this.isOpen && this.waiting.length > 0) this.waiting.shift()!();
  }

  private take(act: () => Promise<unknown>): Promise<unknown> {
    return this.isOpen ? act() : new Promise((resolve) => this.waiting.push(() => resolve(act())));
  }
}
