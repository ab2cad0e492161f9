/** What a page tells its service worker. */
export type PageMessage =
  /** Take over from the version before. Pages of every release send this. */
  | { type: 'SKIP_WAITING' }
  /** A page is up, and this is one of its scripts. */
  | { type: 'RUNNING'; script: string };
