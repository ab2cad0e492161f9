/** A program's text file, which the originals read as if it were typed. */
import { toText } from '../bytes.ts';
import { Char, isTextKey } from '../characters.ts';
import type { LineKeys } from '../console/comforts/line-keys.ts';
import { Control } from '../console/keyboard.ts';
import { getLineBuffer } from '../console/line-buffer.ts';
import { editLineInHand } from '../console/line-input.ts';
import { Screen } from '../console/screen.ts';
import { ErrorCode } from '../errors.ts';
import { atOnce } from '../files/channel.ts';
import { splitLineNumber } from '../program/tokenise.ts';
import type { Task } from '../task.ts';
import { enterLine, ErrorInLine } from './entry.ts';
import type { Runtime } from './runtime.ts';

/** Enters the lines, and stops at the first that cannot be. Gives a last line that is left waiting for its end. */
export function* enterText(rt: Runtime, file: Uint8Array): Task<string> {
  const { erasers, lineErasers, cutsLongLines, isEightBit, endMark, awaitsLineEnd, editingKeys } =
    rt.dialect.files.listing;
  const { readsExactly } = rt.files;
  const mark = endMark === undefined ? -1 : file.indexOf(endMark);
  const bytes = file.subarray(0, mark < 0 ? file.length : mark).values();
  const line = new Uint8Array(rt.dialect.longestLine);
  let length = 0;
  let followsLineFeed = false;
  let earlier = getLineBuffer(rt.memory);
  for (const byte of bytes) {
    // A return still continues the line when NULs stand between it and the line feed.
    if (byte === 0) continue;
    const hadRoom = length < line.length;
    const character = String.fromCharCode(byte);
    const isText = isTextKey(byte) || (isEightBit && byte > Char.rubout);
    // A printing character that erases would take text out of a program that is sound.
    const mayErase = readsExactly || !isText || byte === Char.rubout;
    if (byte === Char.return && !followsLineFeed) {
      enterLine(rt, (earlier = toText(line, 0, length)));
      length = 0;
    } else if (byte === Control.A && editingKeys && readsExactly && !followsLineFeed) {
      const keys = editingKeys === 'file' ? new FileKeys(bytes) : undefined;
      earlier = yield* editUnseen(rt, length > 0 ? toText(line, 0, length) : earlier, keys);
      if (keys?.hasRunOut) return unended(rt, earlier);
      enterLine(rt, earlier);
      length = 0;
    } else if (mayErase && erasers.includes(character)) {
      length = Math.max(0, length - 1);
    } else if (mayErase && lineErasers.includes(character)) {
      length = 0;
    } else if (isText && (length > 0 || byte !== Char.lineFeed)) {
      if (hadRoom) line[length++] = byte;
      else if (!cutsLongLines)
        throw new ErrorInLine(ErrorCode.LineBufferOverflow, splitLineNumber(toText(line), rt.dialect).number ?? 0);
    }
    followsLineFeed = byte === Char.lineFeed && length > 0 && hadRoom;
  }
  const rest = toText(line, 0, length);
  if (awaitsLineEnd && readsExactly) return unended(rt, rest);
  enterLine(rt, rest);
  return '';
}

function unended(rt: Runtime, text: string): string {
  if (text.trim()) rt.notify('The last line of the file has no line end, so it was not entered.');
  return text;
}

/** The rest of a file, as EDIT's keys. */
class FileKeys implements LineKeys {
  hasRunOut = false;

  constructor(private readonly bytes: Iterator<number>) {}

  next(): Task<number> {
    const { done, value } = this.bytes.next();
    this.hasRunOut = done === true;
    return atOnce(done ? Char.return : value);
  }
}

/** CONTROL-A in a file opens EDIT, which shows nothing. Without `keys` it takes the console's. */
function* editUnseen(rt: Runtime, text: string, keys?: LineKeys): Task<string> {
  if (!keys) rt.notify('The file holds a CONTROL-A, so the next keys edit one of its lines, unseen, up to a RETURN.');
  const edited = yield* editLineInHand(rt, text, new Screen(() => undefined), keys);
  return edited.split('\0')[0];
}
