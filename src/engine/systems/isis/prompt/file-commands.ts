/** DELETE, RENAME and ATTRIB. */
import { attributeColumns, type AttributeSwitch, parseAttributeSwitch } from '../../../files/attributes.ts';
import { isProtected } from '../../../files/diskette.ts';
import type { DiskPath } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { formatPath } from '../path.ts';
import { concerning, confirm, expand, findOn, regardless, sayLine } from './utility.ts';
import { Pattern } from './wildcards.ts';
import { Complaint, diskPathOf, type Words } from './words.ts';

const NAME_COLUMNS = 25;

/** `DELETE file [Q][,file [Q]...]` */
export function* deleteFiles(rt: Runtime, words: Words): Task {
  if (words.isEmpty) return;
  // The whole line is checked before anything is deleted.
  const requests: [Pattern, boolean][] = [];
  do requests.push([new Pattern(words.next()), words.accept('Q')]);
  while (words.accept(','));
  words.expectEnd();
  for (const request of requests) yield* regardless(rt, deleteMatching(rt, ...request));
}

function* deleteMatching(rt: Runtime, pattern: Pattern, asks: boolean): Task {
  for (const path of yield* expand(rt, pattern)) {
    if (!asks || (yield* confirm(rt, ` ${formatPath(path)}, DELETE`))) yield* regardless(rt, deleteOne(rt, path));
  }
}

function* deleteOne(rt: Runtime, path: DiskPath): Task {
  yield* concerning(rt, path, rt.files.disks.kill(path));
  sayLine(rt, ` ${formatPath(path)}, DELETED`);
}

/** `RENAME file TO file` */
export function* rename(rt: Runtime, words: Words): Task {
  const from = diskPathOf(words.next());
  words.expect('TO');
  const newName = words.next();
  const to = diskPathOf(newName);
  words.expectEnd();
  if (from.drive !== to.drive) throw new Complaint(newName, 'NOT ON SAME DISK');
  const [file, rival] = [yield* findOn(rt, from), yield* findOn(rt, to)];
  if (!file || isProtected(file)) throw new Complaint(formatPath(from), file ? 'WRITE PROTECTED' : 'NO SUCH FILE');
  if (from.name === to.name) return;
  if (rival && !(yield* confirm(rt, ` ${formatPath(to)}, ALREADY EXISTS, DELETE`))) return;
  yield* concerning(rt, to, rt.files.disks.rename(from, to.name, { replaces: rival !== undefined }));
}

/** `ATTRIB file [W0|W1|S0|S1|I0|I1|F0|F1...] [Q]` */
export function* attrib(rt: Runtime, words: Words): Task {
  const pattern = new Pattern(words.next());
  sayLine(rt, '      FILE        CURRENT ATTRIBUTES');
  const switches: AttributeSwitch[] = [];
  let asks = false;
  while (!words.isEmpty) {
    const word = words.next();
    const change = parseAttributeSwitch(word);
    if (change) switches.push(change);
    else if (word === 'Q') asks = true;
    else throw new Complaint(word, 'UNRECOGNIZED SWITCH');
  }
  for (const path of yield* expand(rt, pattern)) {
    if (asks && !(yield* confirm(rt, ` ${formatPath(path)}, MODIFY ATTRIBUTES`))) continue;
    if (switches.length > 0) yield* concerning(rt, path, rt.files.disks.setAttributes(path, switches));
    const { attributes } = (yield* findOn(rt, path)) ?? path;
    sayLine(rt, ` ${formatPath(path).padEnd(NAME_COLUMNS)}${attributeColumns(attributes).replaceAll(' ', '')}`);
  }
}
