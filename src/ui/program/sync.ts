/** Keeps the editor's text and the machine's program in step. */
import { create } from 'zustand';
import { byNumber, readLine, splitLines } from '../../engine/analysis/syntax/line.ts';
import { toText } from '../../engine/bytes.ts';
import type { CursorKey } from '../../engine/console/keyboard.ts';
import { BasicError, ErrorCode } from '../../engine/errors.ts';
import { beforeSend, machine, type MachineCall, onMachineEvent } from '../machine/client.ts';
import { type MachineStore, useMachine } from '../machine/store.ts';
import { dismissNotice, notify } from '../notices/notices.ts';
import { currentSession } from '../session/session.ts';
import { useSettings } from '../settings/settings.ts';
import { Draft } from './draft.ts';
import { pendingEdits, toListing, withEdits } from './merge.ts';
import { readDraft, storeDraft } from './stored-drafts.ts';
import { needsVariables, TypedLines } from './typed-lines.ts';
import { currentSyntax } from '../machine/model.ts';

const TYPING_PAUSE_MS = 300;
const NO_ROOM = 'editor: no room';
/** Calls that stop the program in any case, and may save, run or replace it. */
const NEED_THE_EDITS: readonly MachineCall['method'][] = ['command', 'start', 'setProgram', 'restart', 'changeModel'];

interface EditorText {
  text: string;
  /** Edits met a busy machine. They wait until they are needed, so that a stopped program keeps its variables and CONT. */
  isHeld: boolean;
}

const draft = new Draft('', new Map());
export const typedLines = new TypedLines();
let typingPause: ReturnType<typeof setTimeout> | undefined;
/** The console is in the EDIT that follows a Syntax error, and has not been touched, so leaving it loses nothing. */
let isIdleInEdit = false;
let isStorageRefusing = false;

export const useEditorText = create<EditorText>(() => ({ text: '', isHeld: false }));

/** Takes up this tab's stored draft, and follows the machine from now on. */
export function startSync(): void {
  const { tabId } = currentSession();
  const stored = tabId === undefined ? undefined : readDraft(tabId);
  draft.text = stored?.text ?? '';
  draft.base = byNumber(stored?.base ?? '');
  beforeSend(enterEditsAheadOf);
  onMachineEvent((event) => event.type === 'commandTyped' && typedLines.noteCommand(event.text));
  useMachine.subscribe(followMachine);
  draft.follow(useMachine.getState().listing);
  useEditorText.setState({ text: draft.text });
  void enterEdits(false);
}

export function editText(text: string): void {
  draft.text = text;
  publish();
  clearTimeout(typingPause);
  typingPause = setTimeout(finishTyping, TYPING_PAUSE_MS);
}

/** Enters what was just typed without waiting for a pause. */
export function finishTyping(): void {
  if (typingPause !== undefined) void enterEdits(false);
}

/** Puts the editor's changes into the program, ahead of any later call. Only `interrupt` stops a busy machine. */
export async function enterEdits(interrupt: boolean): Promise<void> {
  clearTimeout(typingPause);
  typingPause = undefined;
  if (useMachine.getState().isProtected) return;
  try {
    await draft.send(async (edits) => {
      const isEntered = (await machine.editLines(edits, interrupt || isIdleInEdit)) !== undefined;
      useEditorText.setState({ isHeld: !isEntered });
      if (isEntered) dismissNotice(NO_ROOM);
      return useMachine.getState().listing;
    });
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    const text = `${error.message}: the editor's changes do not fit, so the program in memory is as it was.`;
    notify({ key: NO_ROOM, tone: 'problem', text });
  }
  publish();
}

/** The program as it would be with the editor's changes. */
export function editedListing(): string {
  return toListing(withEdits(draft.base, pendingEdits(draft.text, draft.base)));
}

/** Says so if a numbered line is about to be left out of a run. */
export function reportRefusedLine(): void {
  const { number, refusal } =
    splitLines(draft.text)
      .filter((line) => /^\s*\d/.test(line) && line !== draft.base.get(parseInt(line, 10)))
      .map((each) => readLine(currentSyntax(), each))
      .find(({ refusal }) => refusal) ?? {};
  if (refusal)
    notify({ text: `${number === undefined ? 'A line' : `Line ${number}`} of the editor was not entered. ${refusal}` });
}

function publish(): void {
  const { tabId } = currentSession();
  const { text, base } = draft;
  useEditorText.setState(({ isHeld }) => ({ text, isHeld: isHeld && draft.unsent.length > 0 }));
  const isStored = tabId === undefined || storeDraft({ tabId, text, base: toListing(base) });
  if (!isStored && !isStorageRefusing) {
    notify({ tone: 'problem', text: "The browser will not store the editor's text, so a reload may lose it." });
  }
  isStorageRefusing = !isStored;
}

function enterEditsAheadOf({ method, args }: MachineCall): void {
  if (method === 'press') {
    isIdleInEdit = false;
    if (!typedLines.take(toText(args[0] as Uint8Array)).every(needsVariables)) void enterEdits(false);
  } else if (method === 'pressCursorKey') {
    if (!useSettings.getState().oldManners) typedLines.takeCursorKey(args[0] as CursorKey);
  } else if (method === 'powerOn') {
    draft.forgetSent();
  } else if (NEED_THE_EDITS.includes(method)) {
    typedLines.latest = '';
    typedLines.dropLine();
    void enterEdits(true);
  }
}

function followMachine({ listing, state, error }: MachineStore, before: MachineStore): void {
  isIdleInEdit = state === 'editing' && (isIdleInEdit || (error !== before.error && error?.code === ErrorCode.Syntax));
  if (listing === before.listing) return;
  draft.follow(listing);
  publish();
}
