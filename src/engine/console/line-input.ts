import { Char, isTextKey } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Task } from '../task.ts';
import type { LineKeys } from './comforts/line-keys.ts';
import { Control } from './keyboard.ts';
import { getLineBuffer, setLineBuffer } from './line-buffer.ts';
import { type EditingDesk, LineEditor } from './line-editor.ts';
import { Screen } from './screen.ts';
import type { Terminal } from './terminal.ts';
import type { TypingListener } from './typing-events.ts';

/** The number that a line has while it is edited as it is typed. */
const NO_LINE = 0xffff;

/** What typing a line takes. */
export interface Desk extends EditingDesk {
  readonly settings: { comforts: boolean };
  readonly terminal: Terminal;
  readonly echo: boolean;
  currentLine: number;
  readonly host: TypingListener;
}

/** Reads a line with the typing keys, and leaves it in the line buffer too. CONTROL-C gives undefined. */
export function* readLine(desk: Desk, leavesLineOpen = false, begun = ''): Task<string | undefined> {
  const { keyboard, memory, terminal, dialect } = desk;
  const echo = desk.echo ? desk.screen : new Screen(() => undefined);
  const line = new dialect.console.TypedLine(echo, dialect.longestLine, getLineBuffer(memory));
  line.leavesLineOpen = leavesLineOpen && desk.echo;
  line.text = begun;
  const keys = terminal.keysFor(line);
  for (let key = 0, followsLineFeed = false; ;) {
    if (key !== 0 && key !== Control.O) followsLineFeed = key === Char.lineFeed && line.text !== '';
    key = yield* keys.next();
    // A terminal may send a return with each line feed. It does not end the line.
    if (followsLineFeed && key === Char.return) continue;
    if (key === Control.O) keyboard.toggleSilence();
    const isVerbatim = desk.settings.comforts || keyboard.isDictated;
    if (line.edit(key, { rubout: terminal.rubout, isVerbatim, followsLineFeed })) continue;
    if (key === Control.A && !terminal.driver.handsOverLines) {
      line.text = yield* editLineInHand(desk, line.textToEdit);
      break;
    } else if (key === Char.return) {
      if (!line.leavesLineOpen) echo.newLine();
      break;
    } else if (key === Control.C) {
      desk.screen.silent = false;
      desk.screen.write('^C');
      if (terminal.driver.handsOverLines) yield* skipToReturn(desk);
      desk.screen.newLine();
      setLineBuffer(memory, line.leftWhenDropped);
      return undefined;
    } else if (isTextKey(key)) line.add(key);
  }
  if (!line.leavesLineOpen) desk.screen.column = 0;
  if (line.isCut) desk.host.onEvent?.({ type: 'lineCut', kept: line.text, longest: line.longest });
  setLineBuffer(memory, line.text);
  return line.text;
}

/** Where whole lines are handed over, BASIC sees a CONTROL-C only with the RETURN after it. */
function* skipToReturn(desk: Desk): Task {
  while ((yield* desk.keyboard.key()) !== Char.return);
}

/** What CONTROL-A does. */
export function* editLineInHand(desk: Desk, text: string, screen = desk.screen, keys?: LineKeys): Task<string> {
  const { dialect, keyboard, memory } = desk;
  screen.newLine();
  const editor = new LineEditor({ dialect, keyboard, memory, screen, editingKeys: keys }, '!', text, () => {
    desk.currentLine = NO_LINE;
    return fail(ErrorCode.UndefinedLine);
  });
  const edited = yield* editor.run();
  if (edited !== undefined) return edited;
  const { keepsTextPassed, newLines } = dialect.console.editing.quit;
  for (let i = 0; i < newLines; i++) screen.newLine();
  return keepsTextPassed ? editor.textBeforeCursor : '';
}
