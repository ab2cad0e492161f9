import { ErrorCode, fail } from '../errors.ts';
import { Char } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import { EchoedLine } from './echoed-line.ts';
import { Control } from './keyboard.ts';
import { getLineBuffer, LONGEST_LINE, setLineBuffer } from './line-buffer.ts';
import { isTextKey, LineEditor } from './line-editor.ts';
import { Screen } from './screen.ts';

/** Reads a line with the typing keys, and leaves it in the line buffer too. CONTROL-C gives undefined. */
export function* readLine(rt: Runtime): Task<string | undefined> {
  const { keyboard, memory } = rt;
  const line = new TypedLine(rt.echo ? rt.screen : new Screen(() => undefined), LONGEST_LINE);
  const keys = rt.comforts.keysFor(line);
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
      rt.screen.silent = false;
      rt.screen.write('^C');
      if (rt.model === 'rmx') yield* skipToReturn(rt);
      rt.screen.newLine();
      setLineBuffer(memory, '');
      return undefined;
    } else if (key === Control.A && rt.model === 'isis') {
      line.text = yield* editLineInHand(rt, line.text || getLineBuffer(memory));
      break;
    } else if (key === Control.O) keyboard.toggleSilence();
    else if (key === Control.R) line.retype();
    else if (key === Control.X) line.cancel();
    else if (key === Char.rubout) line.rubOut(rt.terminal.rubout);
    else if (isTextKey(key)) line.add(key);
  }
  rt.screen.column = 0;
  if (line.isCut) rt.host.onEvent?.({ type: 'lineCut', kept: line.text, longest: line.longest });
  setLineBuffer(memory, line.text);
  return line.text;
}

/** RMX/80 hands over whole lines, so BASIC sees a CONTROL-C only with the RETURN after it. */
function* skipToReturn(rt: Runtime): Task {
  while ((yield* rt.keyboard.key()) !== Char.return);
}

function* editLineInHand(rt: Runtime, text: string): Task<string> {
  rt.screen.newLine();
  const editor = new LineEditor(rt, '!', text, () => fail(ErrorCode.UndefinedLine));
  const edited = yield* editor.run();
  if (edited !== undefined) return edited;
  rt.screen.newLine();
  rt.screen.newLine();
  return editor.textBeforeCursor;
}

/** A line with Intel's ways of taking back what was typed. */
class TypedLine extends EchoedLine {
  cancel(): void {
    this.screen.writeLine('#');
    this.text = '';
    this.isCut = false;
  }

  retype(): void {
    const { text } = this;
    this.screen.newLine();
    this.text = '';
    for (const character of text) this.add(character.charCodeAt(0));
  }

  rubOut(style: 'crt' | 'teletype'): void {
    if (!this.text) return this.screen.put(Char.bell);
    if (style === 'crt') return this.takeBack('erase');
    this.screen.put(this.text.charCodeAt(this.text.length - 1));
    this.text = this.text.slice(0, -1);
  }
}
