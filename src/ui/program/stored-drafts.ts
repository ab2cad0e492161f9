import { LocalRecord } from '../settings/local-record.ts';

export interface StoredDraft {
  /** Whose it is: a tab keeps its id over a reload, and hands it on to the next visit. */
  tabId: string;
  text: string;
  /** The listing that the text was last in step with. */
  base: string;
}

const MOST_DRAFTS = 20;

const record = new LocalRecord('basic80.drafts', 1);

function isDraft(value: unknown): value is StoredDraft {
  const { tabId, text, base } = Object(value) as Record<string, unknown>;
  return [tabId, text, base].every((field) => typeof field === 'string');
}

function allDrafts(): StoredDraft[] {
  const { drafts } = record.read();
  return Array.isArray(drafts) ? drafts.filter(isDraft) : [];
}

export function readDraft(tabId: string): StoredDraft | undefined {
  return allDrafts().find((draft) => draft.tabId === tabId);
}

/** Says whether the text is safe. Text that only repeats the listing needs no storing. */
export function storeDraft(draft: StoredDraft): boolean {
  const drafts = allDrafts();
  const others = drafts.filter(({ tabId }) => tabId !== draft.tabId);
  if (draft.text !== draft.base) return record.write({ drafts: [...others, draft].slice(-MOST_DRAFTS) });
  if (others.length < drafts.length) record.write({ drafts: others });
  return true;
}
