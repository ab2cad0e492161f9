/** One versioned JSON record in localStorage. */
export class LocalRecord {
  constructor(
    private readonly key: string,
    private readonly version: number,
  ) {}

  /** Its fields, still to be checked. There are none if it is missing, damaged or of another version. */
  read(): Record<string, unknown> {
    const stored = this.stored();
    return stored.version === this.version ? stored : {};
  }

  /** Says whether it was stored. It is not if the browser refuses, or if a newer page's record is there. */
  write(fields: object): boolean {
    if (Number(this.stored().version) > this.version) return false;
    try {
      localStorage.setItem(this.key, JSON.stringify({ ...fields, version: this.version }));
      return true;
    } catch {
      return false;
    }
  }

  /** Calls back when another tab has written it. */
  watch(listener: () => void): void {
    addEventListener('storage', ({ key }) => key === this.key && listener());
  }

  private stored(): Record<string, unknown> {
    try {
      return Object(JSON.parse(localStorage.getItem(this.key) ?? '{}')) as Record<string, unknown>;
    } catch {
      return {};
    }
  }
}
