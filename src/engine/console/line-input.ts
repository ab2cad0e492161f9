import { Char, isTextKey } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Syntax } from '../program/syntax.ts';
import type { Task } from '../task.ts';
import { EchoedLine } from './echoed-line.ts';
import type { ConsoleHabits } from './habits.ts';
import { Control } from './keyboard.ts';
import { getLineBuffer, setLineBuffer } from './line-buffer.ts';
import { type EditingDesk, LineEditor } from './line-editor.ts';
import { Screen } from './screen.ts';
import type { Terminal } from './terminal.ts';
import type { TypingListener } from './typing-events.ts';

/** What typing a line takes. */
export interface Desk extends EditingDesk {
  readonly dialect: Syntax & { console: ConsoleHabits };
  readonly terminal: Terminal;
  readonly echo: boolean;
  readonly host: TypingListener;
}

/** Reads a line with the typing keys, and leaves it in the line buffer too. CONTROL-C gives undefined. */
export function* readLine(desk: Desk): Task<string | undefined> {
  const { keyboard, memory, terminal, dialect } = desk;
  const { editingKeys } = dialect.console;
  const line = new EchoedLine(desk.echo ? desk.screen : new Screen(() => undefined), dialect.longestLine);
  const keys = terminal.keysFor(line);
  for (let followsLineFeed = false; ;) {
    const key = yield* keys.next();
    // A terminal may send a return with each line feed. It does not end the line.
    const isIgnored = followsLineFeed && key === Char.return;
    followsLineFeed = key === Char.lineFeed && line.text !== '';
    if (isIgnored) continue;
    if (key === Char.return) {
      line.screen.newLine();
      break;
    } else if (key === Control.C) {
      desk.screen.silent = false;
      desk.screen.write('^C');
      if (terminal.driver.handsOverLines) yield* skipToReturn(desk);
      desk.screen.newLine();
      setLineBuffer(memory, '');
      return undefined;
    } else if (key === Control.A && !terminal.driver.handsOverLines) {
      line.text = yield* editLineInHand(desk, line.text || getLineBuffer(memory));
      break;
    } else if (key === Control.O) keyboard.toggleSilence();
    else if (key in editingKeys) editingKeys[key](line, terminal.rubout);
    else if (isTextKey(key)) line.add(key);
  }
  desk.screen.column = 0;
  if (line.isCut) desk.host.onEvent?.({ type: 'lineCut', kept: line.text, longest: line.longest });
  setLineBuffer(memory, line.text);
  return line.text;
}

/** Where whole lines are handed over, BASIC sees a CONTROL-C only with the RETURN after it. */
function* skipToReturn(desk: Desk): Task {
  while ((yield* desk.keyboard.key()) !== Char.return);
}

function* editLineInHand(desk: Desk, text: string): Task<string> {
  desk.screen.newLine();
  const editor = new LineEditor(desk, '!', text, () => fail(ErrorCode.UndefinedLine));
  const edited = yield* editor.run();
  if (edited !== undefined) return edited;
  desk.screen.newLine();
  desk.screen.newLine();
  return editor.textBeforeCursor;
}
