import { ErrorCode, fail } from '../errors.ts';
import { Char } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import { Control } from './keyboard.ts';
import { getLineBuffer, LONGEST_LINE, setLineBuffer } from './line-buffer.ts';
import { isTextKey, LineEditor } from './line-editor.ts';
import { Screen } from './screen.ts';

/** Reads a line with the typing keys, and leaves it in the line buffer too. CONTROL-C gives undefined. */
export function* readLine(rt: Runtime): Task<string | undefined> {
  const { keyboard, memory } = rt;
  const line = new TypedLine(rt.echo ? rt.screen : new Screen(() => undefined));
  for (let followsLineFeed = false; ;) {
    const key = (keyboard.poll() ?? (yield* keyboard.key())) & 0x7f;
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

/** The text typed so far, and its echo. */
class TypedLine {
  text = '';
  /** The column at which each character's echo began. */
  private columns: number[] = [];

  constructor(readonly screen: Screen) {}

  add(key: number): void {
    if (this.text.length >= LONGEST_LINE) return this.screen.put(Char.bell);
    if (key === Char.lineFeed && !this.text) return;
    this.columns[this.text.length] = this.screen.column;
    this.text += String.fromCharCode(key);
    this.screen.put(key);
    if (key !== Char.lineFeed || this.screen.silent) return;
    this.screen.send(Char.return);
    this.screen.column = 0;
  }

  cancel(): void {
    this.screen.writeLine('#');
    this.text = '';
  }

  retype(): void {
    const { text } = this;
    this.screen.newLine();
    this.text = '';
    for (const character of text) this.add(character.charCodeAt(0));
  }

  rubOut(style: 'crt' | 'teletype'): void {
    if (!this.text) return this.screen.put(Char.bell);
    const erased = this.text.charCodeAt(this.text.length - 1);
    this.text = this.text.slice(0, -1);
    if (style === 'teletype') this.screen.put(erased);
    else if (erased !== Char.bell) this.eraseBackTo(this.columns[this.text.length]);
  }

  private eraseBackTo(column: number): void {
    const { screen } = this;
    const isOnRowAbove = column >= screen.column;
    const erasure = isOnRowAbove ? `\r\x1b[K\x1b[A\x1b[${column + 1}G` : '\b \b'.repeat(screen.column - column);
    if (!screen.silent) for (const character of erasure) screen.send(character.charCodeAt(0));
    screen.column = column;
  }
}
