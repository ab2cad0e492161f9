/** `npm run original -- tools`: Intel's translators and Intel's BASIC, on real ISIS-II and on the engine's. */
import { readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { sameBytes, toBytes } from '../../src/engine/bytes.ts';
import { type DiskFile, filesOf } from '../../src/engine/files/diskette.ts';
import { MemoryDrives } from '../../src/engine/files/memory-drives.ts';
import { readObjectFile } from '../../src/engine/prom/object-file.ts';
import { keystrokes, TestConsole } from '../../test/support/console.ts';
import { Intellec } from '../original/computers/intellec.ts';
import { describeDifference } from '../original/engine.ts';
import { type OriginalFile, originalFile } from '../original/files.ts';
import { FORT80, JOBS, PLM80, PROGRAMS, ROUTINES } from './jobs.ts';

const SOURCES = new URL('sources/', import.meta.url);
const TRANSCRIPTS = new URL('../../test/transcripts/', import.meta.url);
const TOUCHES_FILES = /OPEN|SAVE|LOAD|MERGE|KILL|RENAME|ATTRIB|DIR|DSKF|RUN *"/i;
const MOST_SLICES = 1e6;

export function compareTools(args: string[]): boolean {
  const { values } = parseArgs({ args, options: { show: { type: 'boolean', default: false } } });
  const sources = readdirSync(SOURCES).map((name) =>
    diskFile(name, toBytes(readFileSync(new URL(name, SOURCES), 'latin1').replace(/\r?\n/g, '\r\n'))),
  );
  const pair = new Pair([intels([...PROGRAMS, 'submit']), sources, intels(PLM80), intels(FORT80)], values.show);
  console.log(`${''.padEnd(20)}  original    engine`);
  const results = JOBS.map(([name, keys, proof]) => pair.compare(name, `${keys}\n`, proof));
  for (const [name, keys, proof] of ROUTINES) {
    pair.load(name);
    results.push(pair.compare(`USR of ${name}`, `${keys}\n`, proof));
  }
  return [...results, locatesBaprom(pair), basicPassesTranscripts()].every(Boolean);
}

function diskFile(name: string, data: Uint8Array): DiskFile {
  return { name: name.toUpperCase(), attributes: 0, data };
}

function intels(names: readonly OriginalFile[]): DiskFile[] {
  return names.map((name) => diskFile(name, originalFile(name)));
}

/** Both systems at their prompts, with the same diskettes. */
class Pair {
  readonly engine: TestConsole;
  private readonly original = new Intellec();
  private readonly drives: MemoryDrives;

  constructor(
    private readonly diskettes: DiskFile[][],
    private readonly shows: boolean,
  ) {
    diskettes.forEach((files, drive) => files.forEach(({ name, data }) => this.original.put(drive, name, data)));
    this.original.boot('');
    this.drives = new MemoryDrives({ ...diskettes });
    this.engine = new TestConsole({ exactText: true }, { drives: this.drives });
    this.engine.type('EXIT\n');
  }

  load(name: string): void {
    const { segments } = readObjectFile(this.original.files(1).get(name)!);
    for (const { address, bytes } of segments) this.original.memory.set(bytes, address);
    this.engine.type(`:F1:${name}\n`);
  }

  compare(name: string, script: string, proof: string): boolean {
    const [expected, theirTime] = timed(() => this.original.type(keystrokes(script)).text);
    const [actual, ourTime] = timed(() => this.engine.type(script, MOST_SLICES));
    const faults = this.diskettes.flatMap((_, drive) => this.differingFiles(drive));
    if (expected !== actual) faults.push(`the console differs at ${describeDifference({ expected, actual })}`);
    if (!expected.includes(proof)) faults.push(`the original did not print "${proof}"`);
    console.log(`${name.padEnd(20)}${theirTime}${ourTime}  ${faults.join(', ') || 'same console and files'}`);
    if (this.shows) console.log(expected);
    return faults.length === 0;
  }

  private differingFiles(drive: number): string[] {
    const theirs = this.original.files(drive);
    const ours = new Map(filesOf(this.drives.read(drive)).map(({ name, data }) => [name, data]));
    return [...new Set([...theirs.keys(), ...ours.keys()])]
      .filter((name) => !theirs.has(name) || !ours.has(name) || !sameBytes(theirs.get(name)!, ours.get(name)!))
      .map((name) => `:F${drive}:${name} differs`);
  }
}

/** Processor time, which other work on the computer disturbs least. */
function timed(work: () => string): [string, string] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, `${Math.round((user + system) / 1000)} ms`.padStart(10)];
}

/** There is no copy of Intel's BAPROM to compare with, so LINK, LOCATE and PRUN are the judges of ours. */
function locatesBaprom({ engine }: Pair): boolean {
  const lines = Array.from({ length: 99 }, (_, i) => `${i + 1} S=S+${i + 1}\n`).join('');
  const text = engine.type(
    `BASIC\n${lines}100 PRINT S\nSAVE ":F1:SUMS.BAS",A\nEXIT\nBAPROM :F1:SUMS.BAS\nLINK :F1:SUMS.OBJ TO :F1:SUMS.LNK\n` +
      'LOCATE :F1:SUMS.OBJ CODE(0E000H)\nLOCATE :F1:SUMS.LNK TO :F1:LINKED CODE(0D000H)\n:F1:SUMS\n:F1:LINKED\n' +
      'BASIC MEMTOP(0D000H)\nPRUN 0E000H\nPRUN 0D000H\n',
    MOST_SLICES,
  );
  const isRight = text.split(' 4950 ').length === 3;
  console.log(isRight ? "LINK and LOCATE accept BAPROM's module, and PRUN runs it." : text);
  return isRight;
}

function basicPassesTranscripts(): boolean {
  const read = (path: string): string => readFileSync(new URL(path, TRANSCRIPTS), 'latin1');
  const paths = readdirSync(TRANSCRIPTS, { recursive: true, encoding: 'utf8' }).filter(
    (path) => path.endsWith('.keys') && !/^mbasic/.test(path) && TOUCHES_FILES.test(read(path)),
  );
  const passed = paths.filter((path) => {
    const engine = new TestConsole({ exactText: true }, { drives: new MemoryDrives({ 4: intels(['basic']) }) });
    engine.type('EXIT\n:F4:BASIC\n');
    const [expected, actual] = [read(path.replace(/keys$/, 'out')), engine.type(read(path), MOST_SLICES)];
    if (expected !== actual) console.log(`${path}, ${describeDifference({ expected, actual })}`);
    return expected === actual;
  });
  console.log(
    `Intel's BASIC, started from a drive, passes ${passed.length} of ${paths.length} transcripts with files.`,
  );
  return passed.length === paths.length;
}
