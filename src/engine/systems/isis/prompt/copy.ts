import { concatBytes, toBytes, toText } from '../../../bytes.ts';
import { Attribute } from '../../../files/diskette.ts';
import type { Path } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { formatPath } from '../path.ts';
import { concerning, confirm, expand, findOn, mayReplace, regardless, sayLine, writeTo } from './utility.ts';
import { isWild, Pattern } from './wildcards.ts';
import { Complaint, pathOf, type Words } from './words.ts';

type Job = [sources: Path[], target: Path];

/** `COPY file[,file...] TO file [B] [U] [C] [Q] [S] [N] [T]` */
export function* copy(rt: Runtime, words: Words): Task {
  const sources: string[] = [];
  do sources.push(words.next());
  while (words.accept(','));
  words.expect('TO');
  const target = words.next().replace(/^:F\d:$/, '$&*.*');
  const switches = words.switches('BUCQSNT');

  const jobs: Job[] = [];
  for (const job of yield* plan(rt, sources, target, switches)) {
    const question = `COPY ${job[0].map(formatPath).join()} TO ${formatPath(job[1])}`;
    if (!switches.includes('Q') || (yield* confirm(rt, question))) jobs.push(job);
  }
  const complaints: (Complaint | undefined)[] = [];
  for (const job of jobs) complaints.push(yield* regardless(rt, copyOne(rt, job, switches)));
  if (complaints.some((complaint) => complaint?.reason === 'WRITE PROTECTED')) {
    sayLine(rt, 'WRITE PROTECTED FILE ENCOUNTERED');
  }
}

function* plan(rt: Runtime, sources: string[], target: string, switches: string[]): Task<Job[]> {
  if (!isWild(target) && !sources.some(isWild)) return [[sources.map(pathOf), pathOf(target)]];
  if (sources.length > 1) throw new Complaint(sources.join(), 'FILE MASK ERROR');
  const files = (yield* expand(rt, new Pattern(sources[0]))).filter(
    ({ attributes }) => !switches.includes(attributes & Attribute.system ? 'N' : 'S'),
  );
  if (!isWild(target)) {
    // Many files onto one name would leave only the last.
    const path = pathOf(target);
    if (!('device' in path)) throw new Complaint(target, 'FILE MASK ERROR');
    return files.map((file) => [[file], path]);
  }
  const pattern = new Pattern(target);
  return files.map((file) => [[file], { drive: pattern.drive, name: pattern.rename(file.name) }]);
}

function* copyOne(rt: Runtime, [sources, target]: Job, switches: string[]): Task {
  const { files } = rt;
  const to = formatPath(target);
  if (sources.some((source) => formatPath(source) === to)) throw new Complaint(to, 'SOURCE FILE EQUALS OUTPUT FILE');
  const parts: Uint8Array[] = [];
  for (const source of sources) parts.push(yield* concerning(rt, source, files.readAll(source)));
  const whole = concatBytes(parts);
  const data = switches.includes('T') ? toBytes(toText(whole).replace(/\r?\n/g, '\r\n')) : whole;
  if (!(yield* mayReplace(rt, target, !switches.includes('B') && !switches.includes('U')))) return;

  const [first] = sources;
  const original = switches.includes('C') && !('device' in first) ? yield* findOn(rt, first) : undefined;
  yield* writeTo(rt, target, data, original?.attributes);
  for (const source of sources)
    sayLine(rt, `${sources.length > 1 ? 'APPENDED' : 'COPIED'} ${formatPath(source)} TO ${to}`);
  yield* rt.terminal.breakPoint();
}
