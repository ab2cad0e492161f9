import { isUtf16Text } from '../../engine/bytes.ts';
import { Char } from '../../engine/characters.ts';
import type { DiskFile } from '../../engine/files/diskette.ts';

const SAMPLE_BYTES = 512;
const TEXT_NAME = /\.(ASM|CSD|DOC|FOR|LST|MAC|PLM|SRC|SUB|TXT)$/i;
const USUAL_CONTROLS = '\t\n\v\f\r\x1a\x1b';
/** Programs in an internal format start with this byte or a higher one. */
const FIRST_PROGRAM_MARK = 0xfc;

/** Whether a file is worth opening as text. A few odd bytes do not count against it, nor does a tape's leader. */
export function isText({ name, data }: Pick<DiskFile, 'name' | 'data'>): boolean {
  if (TEXT_NAME.test(name) || isUtf16Text(data)) return true;
  if (data[0] >= FIRST_PROGRAM_MARK) return false;
  const start = Math.max(
    0,
    data.findIndex((byte) => byte !== 0),
  );
  const head = data.subarray(start, start + SAMPLE_BYTES);
  const mark = head.indexOf(Char.controlZ);
  const sample = mark > 0 ? head.subarray(0, mark) : head;
  const odd = sample.filter((byte) => byte < Char.space && !USUAL_CONTROLS.includes(String.fromCharCode(byte)));
  return odd.length <= 2 + sample.length / 10;
}
