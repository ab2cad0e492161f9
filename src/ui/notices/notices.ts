import { createEarly } from '../controls/early-store.ts';

export interface Notice {
  text: string;
  /** A notice replaces an earlier one with the same key, which is the text if left out. */
  key?: string;
  /** A problem stays until it is dismissed; other notices go by themselves. */
  tone?: 'info' | 'problem';
  action?: { label: string; run(): void };
  /** Keeps a notice that is no problem. */
  stays?: boolean;
}

export type ShownNotice = Notice & { key: string };

const MOST_SHOWN = 4;

export const useNotices = createEarly<{ notices: ShownNotice[] }>(() => ({ notices: [] }));

export function notify(notice: Notice): void {
  const key = notice.key ?? notice.text;
  dismissNotice(key);
  useNotices.setState(({ notices }) => ({ notices: [...notices, { ...notice, key }].slice(-MOST_SHOWN) }));
}

export function dismissNotice(key: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.key !== key) }));
}
