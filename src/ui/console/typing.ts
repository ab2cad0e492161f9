import { toBytes } from '../../engine/bytes.ts';
import type { CursorKey } from '../../engine/console/keyboard.ts';
import { sentFor } from '../../engine/terminals/kinds.ts';
import { describeNote } from '../../storage/listing/notes.ts';
import { cleanPaste } from '../../storage/listing/paste.ts';
import { machine, pressKeys } from '../machine/client.ts';
import { forgetDirectError, useMachine } from '../machine/store.ts';
import { notify } from '../notices/notices.ts';
import { useTerminalKind } from './terminal-kind.ts';
import { currentSession } from '../session/session.ts';

/** Far more than BASIC's memory holds, and little enough to be echoed in seconds. */
const LONGEST_PASTE = 1024 * 1024;
const MOST_NOTES_SHOWN = 4;
const NUMBERED_LINE = /^\s*\d+ *[A-Z?']/im;

/** Makes keys of any text, and tells the person what had to change. */
export function cleaned(text: string): string {
  const { text: keys, notes } = cleanPaste(text);
  const lines = notes.slice(0, MOST_NOTES_SHOWN).map(describeNote);
  if (notes.length > lines.length) lines.push(`And ${notes.length - lines.length} more.`);
  if (lines.length > 0) notify({ key: 'paste', text: lines.join('\n') });
  return keys;
}

/** Typed ASCII, control keys included, stays as it is. Only what a dead key or an input method makes can need more. */
export function toKeys(typed: string): string {
  return typed.replace(/[^\0-\x7f]+/g, cleaned);
}

export function typeText(text: string): void {
  const keys = toKeys(text);
  if (keys.includes('\r')) forgetDirectError();
  if (keys) pressKeys(keys);
}

export function pressCursorKey(key: CursorKey): void {
  void machine.pressCursorKey(
    key,
    toBytes(sentFor(key, useTerminalKind.getState().kind, useMachine.getState().listing)),
  );
}

export function pasteText(text: string): void {
  if (text.length > LONGEST_PASTE)
    return notify({ key: 'paste', tone: 'problem', text: 'Nothing was pasted: the text is longer than 1 MB.' });
  const keys = cleaned(text);
  const isProgram =
    useMachine.getState().state === 'command' && NUMBERED_LINE.test(keys) && !currentSession().options.embed;
  typeText(keys);
  if (isProgram) void import('../program/offer-machine.ts').then(({ offerAfterPaste }) => offerAfterPaste(keys));
}
