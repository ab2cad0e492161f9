import { byNumber } from '../../engine/analysis/syntax/line.ts';
import { type Lines, mergeListing, type PendingEdit, pendingEdits, withEdits } from './merge.ts';

/** The editor's text, and how it stands to the program in a machine that answers only later. */
export class Draft {
  /** Edits that were sent, and not yet answered. */
  private readonly sent = new Set<readonly PendingEdit[]>();

  constructor(
    public text: string,
    public base: Lines,
  ) {}

  /** What the machine lacks, even once it has taken all that was sent. */
  get unsent(): PendingEdit[] {
    return pendingEdits(this.text, withEdits(this.base, [...this.sent].flat()));
  }

  /** Takes in the machine's listing. The echo of an edit is no change, even if the person has typed on since. */
  follow(listing: string): void {
    const next = byNumber(listing);
    const echoes = [...this.sent].flat().filter(({ number, listed }) => next.get(number) === listed);
    this.text = mergeListing(this.text, withEdits(this.base, echoes), next);
    this.base = next;
  }

  /** Hands `deliver` the unsent edits, if any, at once. It gives the listing afterwards, whether or not they went in. */
  async send(deliver: (edits: PendingEdit[]) => Promise<string>): Promise<void> {
    const edits = this.unsent;
    if (edits.length === 0) return;
    this.sent.add(edits);
    try {
      this.follow(await deliver(edits));
    } finally {
      this.sent.delete(edits);
    }
  }

  /** A machine that has died will never answer. */
  forgetSent(): void {
    this.sent.clear();
  }
}
