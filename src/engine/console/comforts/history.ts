const MOST_LINES = 200;

/** The lines entered at one kind of prompt, and how far back among them the line in hand has gone. */
export class History {
  private readonly lines: string[] = [];
  private position = 0;
  /** What was being typed before the first step back. */
  private draft = '';

  remember(line: string): void {
    if (line.trim() !== '' && line !== this.lines.at(-1)) this.lines.push(line);
    if (this.lines.length > MOST_LINES) this.lines.shift();
    this.startLine();
  }

  startLine(): void {
    this.position = this.lines.length;
  }

  /** The line before or after the one in hand, if there is one. */
  step(direction: -1 | 1, inHand: string): string | undefined {
    const next = this.position + direction;
    if (next < 0 || next > this.lines.length) return undefined;
    if (this.position === this.lines.length) this.draft = inHand;
    this.position = next;
    return this.lines[next] ?? this.draft;
  }
}
