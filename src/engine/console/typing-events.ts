export type TypingEvent =
  /** With the comforts on: a line was entered at BASIC's prompt, and can be recalled. */
  | { type: 'commandTyped'; text: string }
  /** A line was entered without the keys that did not fit in it. */
  | { type: 'lineCut'; kept: string; longest: number };

export interface TypingListener {
  onEvent?(event: TypingEvent): void;
}
