/** The keys that change a line as it is typed. */
import { Char } from '../../characters.ts';
import { EchoedLine } from '../../console/echoed-line.ts';
import type { KeyContext } from '../../console/habits.ts';
import { Control } from '../../console/keyboard.ts';

const CONTROL_U = 21;
const AT_SIGN = 0x40;

/** RUBOUT echoes what it erases between backslashes, and CONTROL-U drops the line. */
abstract class TypedLine extends EchoedLine {
  /** Until a key has counted, CONTROL-A edits what the buffer still holds. */
  protected isFresh = true;
  private isRubbingOut = false;

  override get textToEdit(): string {
    return this.isFresh ? this.earlier : this.text;
  }

  override get leftWhenDropped(): string {
    return this.earlier;
  }

  edit(key: number, context: KeyContext): boolean {
    if (key === Control.A) return context.followsLineFeed;
    const { text, isFresh } = this;
    this.isFresh = false;
    if (context.rubout === 'crt' && (key === Char.rubout || key === Char.backspace)) {
      this.isFresh = isFresh;
      if (text) this.takeBack('erase');
    } else if (key === Char.rubout) {
      this.rubOut();
    } else {
      this.stopRubbingOut();
      if (key === CONTROL_U) this.cancel('^U');
      else if (key !== Char.lineFeed || text) return this.editOtherwise(key, context);
      this.startAfresh();
    }
    return true;
  }

  override add(key: number): void {
    this.stopRubbingOut();
    this.isFresh = false;
    super.add(key);
    // The original types over the buffer, and ends the text there only at RETURN.
    this.earlier = this.text + this.earlier.slice(this.text.length);
  }

  override takeBack(echo: 'erase' | 'keep'): void {
    this.stopRubbingOut();
    super.takeBack(echo);
  }

  /** The version's own keys. */
  protected abstract editOtherwise(key: number, context: KeyContext): boolean;

  private startAfresh(): void {
    this.isFresh = true;
    this.leavesLineOpen = false;
  }

  private rubOut(): void {
    const { text, isRubbingOut } = this;
    this.isRubbingOut = text !== '';
    if (text) {
      this.screen.write(isRubbingOut ? text.slice(-1) : `\\${text.slice(-1)}`);
      this.text = text.slice(0, -1);
    } else if (isRubbingOut) {
      this.cancel('\\');
    } else {
      this.earlier = '';
      this.startAfresh();
    }
  }

  private stopRubbingOut(): void {
    if (this.isRubbingOut) this.screen.write('\\');
    this.isRubbingOut = false;
  }
}

export class TypedLine5 extends TypedLine {
  protected editOtherwise(key: number): boolean {
    if (key === Control.R) this.retype();
    else if (key === Control.X) this.cancel('#');
    else if (key !== Char.backspace) return false;
    else if (this.text) this.backspace();
    else this.isFresh = true;
    return true;
  }

  private backspace(): void {
    this.screen.write('\b \b');
    this.text = this.text.slice(0, -1);
  }
}

export class TypedLine4 extends TypedLine {
  protected editOtherwise(key: number, { isVerbatim }: KeyContext): boolean {
    if (isVerbatim && key >= Char.space) return false;
    if (key === AT_SIGN) this.cancel('@');
    else if (key === Char.backspace || key === Char.underscore) this.erase(String.fromCharCode(key));
    else return false;
    return true;
  }

  private erase(mark: string): void {
    this.screen.write(mark);
    if (!this.text) this.cancel(mark);
    this.text = this.text.slice(0, -1);
  }
}
