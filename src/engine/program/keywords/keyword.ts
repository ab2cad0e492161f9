export type KeywordKind = 'command' | 'statement' | 'function' | 'operator' | 'clause';

export interface Keyword {
  /** The byte that stands for it in a stored line. The two bytes FF xx are written 0xffxx. */
  token: number;
  kind: KeywordKind;
  /** `[ ]` encloses what may be left out, `|` parts alternatives, and `...` repeats. */
  syntax: string;
  /** One sentence. */
  help: string;
}
