/** Follows the keys sent to the console just well enough to know which lines they finish. */
export class TypedLines {
  /** The line that was finished last. */
  latest = '';
  private line = '';

  take(keys: string): string[] {
    const finished: string[] = [];
    for (const key of keys) {
      if (key === '\r') finished.push((this.latest = this.line));
      if ('\r\x03\x18'.includes(key)) this.line = '';
      else this.line = key === '\x7f' ? this.line.slice(0, -1) : this.line + key;
    }
    return finished;
  }
}

/** Whether a line only looks at or continues a stopped program, which entering an edit would spoil. */
export function needsVariables(line: string): boolean {
  return /^\s*(CONT\s*|(PRINT|\?)[^:]*|)$/i.test(line);
}
