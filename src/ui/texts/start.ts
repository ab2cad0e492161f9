import { useDrives } from '../drives/store.ts';
import { useMachine } from '../machine/store.ts';
import { notify } from '../notices/notices.ts';
import { useLineRequest } from '../panes/line-request.ts';
import { useTextRequest } from '../panes/text-request.ts';
import { currentSession } from '../session/session.ts';
import { setUnkept } from '../share/leave-warning.ts';
import { create, inTurn, open } from './actions.tsx';
import { TextDrafts } from './drafts.ts';
import { lookAtDrive, openText } from './files.ts';
import { showText, useTexts } from './store.ts';

const TYPING_PAUSE_MS = 250;

/** Opens the files that were open before a reload, and from then on those that are asked for. */
export function startTexts(): void {
  const { tabId } = currentSession();
  const drafts =
    tabId === undefined
      ? new TextDrafts('link', `basic80.link-texts${location.hash}`, () => sessionStorage)
      : new TextDrafts(tabId, 'basic80.texts');
  for (const draft of drafts.read()) {
    inTurn(async () => {
      const id = await openText(draft, draft.edit);
      if (draft.isShown) showText(id);
    });
  }
  inTurn(() => keepDrafts(drafts, tabId === undefined));
  takeRequests(drafts);
  followDrives();
  useLineRequest.subscribe(() => showText(undefined));
  useMachine.subscribe(({ pausedLine }, before) => {
    if (pausedLine !== undefined && pausedLine !== before.pausedLine) showText(undefined);
  });
}

function takeRequests(drafts: TextDrafts): void {
  function take(): void {
    const { request } = useTextRequest.getState();
    if (!request) return;
    const { drive, name } = request;
    useTextRequest.setState({ request: undefined });
    inTurn(() => (name === undefined ? create(drive, drafts) : open({ drive, name }, drafts)));
  }
  useTextRequest.subscribe(take);
  take();
}

function followDrives(): void {
  const changed = new Set<number>();
  useDrives.subscribe(({ revisions }, before) => {
    const drive = revisions.findIndex((revision, i) => revision !== before.revisions[i]);
    if (drive < 0 || changed.has(drive)) return;
    changed.add(drive);
    inTurn(() => {
      changed.delete(drive);
      return Promise.all(useTexts.getState().texts.flatMap((text) => (text.drive === drive ? lookAtDrive(text) : [])));
    });
  });
}

/** Where edits would go with the tab, the browser asks before it closes. */
function keepDrafts(drafts: TextDrafts, goWithTab: boolean): void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  let isRefused = false;
  let isInUse = useTexts.getState().texts.length > 0;

  function store(): void {
    clearTimeout(pause);
    if (!isInUse) return;
    const { texts, shown } = useTexts.getState();
    const isStored = drafts.write(
      texts.map(({ id, drive, name, base, content, isEdited }) => ({
        drive,
        name,
        isShown: id === shown,
        edit: isEdited ? { base, content } : undefined,
      })),
    );
    const hasEdits = texts.some(({ isEdited }) => isEdited);
    setUnkept('texts', hasEdits && (goWithTab || !isStored));
    if (hasEdits && !isStored && !isRefused) {
      notify({ tone: 'problem', text: "The browser will not store a text file's edits. Save them before you leave." });
    }
    isRefused = hasEdits && !isStored;
  }

  useTexts.subscribe(({ texts }) => {
    isInUse ||= texts.length > 0;
    clearTimeout(pause);
    pause = setTimeout(store, TYPING_PAUSE_MS);
  });
  // What came back after a reload may need the warning too.
  store();
  addEventListener('pagehide', store);
  document.addEventListener('visibilitychange', store);
}
