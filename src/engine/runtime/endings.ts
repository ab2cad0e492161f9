/** What a statement gives in place of the next one's address, to go back to the command level. */
export const Ending = {
  ok: -1,
  /** As after storing a line. */
  withoutOk: -2,
  exit: -3,
} as const;

export type Ending = (typeof Ending)[keyof typeof Ending];

/** 8080 code has asked the system to end the program, or BASIC if that called it. */
export class Exit extends Error {}
