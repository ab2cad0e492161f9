/** Gives the same sources to Intel's ASM80 and to our assembler, and shows each difference. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { assemble } from '../../src/engine/assembler/assemble.ts';
import { intelHex } from '../../src/engine/assembler/disassemble.ts';
import { Dice } from '../compare-programs/dice.ts';
import { wholeNumber } from '../original/options.ts';
import { askAsm80, memoryOf } from './asm80.ts';
import { randomSource, type Source } from './sources.ts';

const OPTIONS = {
  from: { type: 'string', default: '1' },
  count: { type: 'string', default: '200' },
  show: { type: 'string', default: '20' },
} as const;
const ORIGIN = 0xe000;

type Outcome =
  | 'the same bytes'
  | 'refused by both'
  | 'taken only by ours'
  | 'slips that only ours refuses'
  | 'too much for ASM80'
  | 'different';

/** With no files, the sources are random ones. */
export function compareAssembler(args: string[]): boolean {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const from = wholeNumber('--from', values.from);
  const seeds = Array.from({ length: wholeNumber('--count', values.count, 1) }, (_, i) => from + i);
  let toShow = wholeNumber('--show', values.show);
  const counts = new Map<Outcome, number>();
  for (const each of positionals.length > 0 ? positionals : seeds) {
    const isFile = typeof each === 'string';
    const [outcome, detail] = compare(
      isFile ? { text: readFileSync(each, 'latin1'), hasSlip: false } : randomSource(new Dice(each)),
    );
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    const isNotable = outcome !== 'the same bytes' && outcome !== 'refused by both';
    if (isFile || (isNotable && toShow-- > 0)) console.log(`${each}: ${outcome}: ${detail}`);
  }
  console.log([...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', '));
  return !counts.has('different');
}

function compare({ text: source, hasSlip }: Source): [Outcome, string] {
  const theirs = askAsm80(source, ORIGIN);
  // An origin would also move a source that has no ORG.
  const ours = assemble(source, { top: 0xffff, origin: /^[^;]*\bCSEG\b/im.test(source) ? ORIGIN : undefined });
  const showLine = (line = 0): string => `line ${line}, ${JSON.stringify(source.split(/\r?\n/)[line - 1])}`;
  const [error] = ours.errors;
  if (theirs.type === 'gave up') return ['too much for ASM80', JSON.stringify(theirs.console.slice(-40))];
  if (theirs.type === 'errors')
    return error ? ['refused by both', error.message] : ['taken only by ours', theirs.lines[0]];
  if (error)
    return [hasSlip ? 'slips that only ours refuses' : 'different', `${showLine(error.line)}: ${error.message}`];

  const [expected, actual] = [new Map(theirs.memory), new Map(memoryOf(ours.segments))];
  const at = [...expected.keys(), ...actual.keys()].find((address) => expected.get(address) !== actual.get(address));
  if (at !== undefined) {
    const line = ours.lines.findLast(({ address, length }) => address <= at && at < address + length)?.line;
    return [
      'different',
      `${showLine(line)}: at ${intelHex(at, 4)} ASM80 has ${expected.get(at)}, ours ${actual.get(at)}`,
    ];
  }
  if (theirs.start !== ours.start) return ['different', `ASM80 starts at ${theirs.start}, ours at ${ours.start}`];
  return ['the same bytes', `${expected.size} of them`];
}
