/**
 * SUBMIT, in the original's way, so that it can nest with Intel's own. It writes the commands to a `.CS` file and makes
 * that the console. The file's last command puts the earlier console back and deletes the file.
 */
import { toBytes, toText } from '../../../bytes.ts';
import type { DiskPath } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { DiskStream, SeekMode } from '../kernel/disk-stream.ts';
import { kernelOf } from '../kernel/kernel.ts';
import { nameOf } from '../kernel/open-files.ts';
import { formatPath } from '../path.ts';
import { concerning } from './utility.ts';
import { Complaint, diskPathOf, pathOf, type Words } from './words.ts';

const MOST_PARAMETERS = 10;
const LONGEST_PARAMETER = 30;
const RESTORE = /^\s*RESTORE\s+([^\s(]+)\(([^,)]+)(?:,(\d+),(\d+))?\)/i;

/** `SUBMIT file[(parameter,...)]` */
export function* submit(rt: Runtime, { tail }: Words, drive: number): Task {
  const restoring = RESTORE.exec(tail.toUpperCase());
  if (restoring) return yield* restore(rt, restoring);
  const [, word, rest] = /^\s*([^\s(;]*)\s*(.*)/s.exec(tail)!;
  const given = diskPathOf(word.toUpperCase());
  const parameters = parametersIn(rest);
  const [stem, extension = 'CSD'] = given.name.split('.');
  const source = { drive: given.drive, name: `${stem}.${extension}` };
  const target = { drive: given.drive, name: `${stem}.CS` };
  if (source.name === target.name) throw new Complaint(formatPath(source), 'SOURCE FILE EQUALS OUTPUT FILE');

  const { console } = kernelOf(rt);
  const { stream } = console.input;
  const earlier = [nameOf(console.input), ...(stream instanceof DiskStream ? stream.place : [])];
  const commands = substitute(yield* readCommands(rt, source), parameters);
  const last = `:F${drive}:SUBMIT RESTORE ${formatPath(target)}(${earlier.join()})\r\n`;
  yield* concerning(rt, target, rt.files.writeAll(target, toBytes(commands + last)));
  yield* concerning(rt, target, console.setInput(target));
}

/** The original hangs at a CONTROL-Z, and runs an unended last line into its own. */
function* readCommands(rt: Runtime, path: DiskPath): Task<string> {
  const file = yield* concerning(rt, path, rt.files.readAll(path));
  const [text] = toText(rt.files.plainText?.data(file) ?? file).split('\x1a');
  return /[^\r\n]$/.test(text) ? `${text}\r\n` : text;
}

function parametersIn(text: string): string[] {
  const parameters: string[] = [];
  let rest = text;
  for (let isMore = rest.startsWith('('); isMore;) {
    const found = /^[(,] *(?:'([^']*)'|([^\s,)']*)) *(?=[,)])/.exec(rest);
    if (!found) throw new Complaint('', 'INVALID SYNTAX');
    const parameter = found[1] ?? found[2];
    if (parameter.length > LONGEST_PARAMETER) throw new Complaint(parameter, 'ARGUMENT TOO LONG');
    if (parameters.push(parameter) > MOST_PARAMETERS) throw new Complaint(parameter, 'TOO MANY PARAMETERS');
    rest = rest.slice(found[0].length);
    isMore = rest.startsWith(',');
    if (!isMore) rest = rest.slice(1);
  }
  const [stranger] = /^\s*[^\s;\x1b]+/.exec(rest) ?? [];
  if (stranger) throw new Complaint(stranger.trim().toUpperCase(), 'INVALID SYNTAX');
  return parameters;
}

/** `%0` to `%9` stand for the parameters, and CONTROL-P takes the next character literally. */
function substitute(commands: string, parameters: string[]): string {
  return commands.replace(/([\x10%])(.?)/gs, (_, mark: string, next: string) => {
    if (mark !== '%') return next;
    if (!/\d/.test(next)) throw new Complaint(next.replace(/[^!-~]/, ''), 'ILLEGAL SUBMIT PARAMETER');
    return parameters[Number(next)] ?? '';
  });
}

/** `SUBMIT RESTORE file(console[,block,byte])` */
function* restore(rt: Runtime, [, file, earlier, block, byte]: string[]): Task {
  const { console } = kernelOf(rt);
  const [finished, input] = [diskPathOf(file), pathOf(earlier)];
  const isConsole = nameOf(console.input) === formatPath(finished);
  yield* concerning(rt, input, console.setInput(input));
  const { stream } = console.input;
  if (block && stream instanceof DiskStream) stream.seek(SeekMode.to, Number(block), Number(byte));
  if (isConsole) yield* concerning(rt, finished, rt.files.disks.kill(finished));
}
