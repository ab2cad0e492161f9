type Fields = Record<string, unknown>;

/** One versioned JSON record in localStorage, unless told otherwise. */
export class LocalRecord {
  constructor(
    private readonly key: string,
    private readonly version: number,
    /** By an earlier version, what makes the next version's fields of its own. */
    private readonly migrations: Partial<Record<number, (fields: Fields) => Fields>> = {},
    private readonly storage = (): Storage => localStorage,
  ) {}

  /** Its fields, still to be checked. There are none if it is missing, damaged or of a later version. */
  read(): Fields {
    let fields = this.stored();
    for (let version = Number(fields.version); version !== this.version; version++) {
      const migrate = this.migrations[version];
      if (!migrate) return {};
      fields = migrate(fields);
    }
    return fields;
  }

  /** Says whether it was stored. It is not if the browser refuses, or if a newer page's record is there. */
  write(fields: object): boolean {
    if (Number(this.stored().version) > this.version) return false;
    try {
      this.storage().setItem(this.key, JSON.stringify({ ...fields, version: this.version }));
      return true;
    } catch {
      return false;
    }
  }

  /** Calls back when another tab has written it. */
  watch(listener: () => void): void {
    addEventListener('storage', ({ key }) => key === this.key && listener());
  }

  private stored(): Fields {
    try {
      return Object(JSON.parse(this.storage().getItem(this.key) ?? '{}')) as Fields;
    } catch {
      return {};
    }
  }
}
