/** `npm run original -- calls`: ISIS-II's system calls, on the real system and on the engine. */
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { outcomeOf, readCallScript, runCallScript } from '../../test/support/call-script.ts';
import { Intellec } from '../original/computers/intellec.ts';
import { describeDifference } from '../original/engine.ts';
import { originalFile } from '../original/files.ts';
import { wholeNumber } from '../original/options.ts';
import { randomCalls } from './random-calls.ts';

const MOST_STATES = 100e6;

/** With files, records each NAME.calls as NAME.out. Without, tries random scripts. */
export function compareCalls(args: string[]): boolean {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      from: { type: 'string', default: '1' },
      count: { type: 'string', default: '200' },
      show: { type: 'string', default: '3' },
    },
  });
  const onOriginal = bootedOriginal();
  const from = wholeNumber('--from', values.from);
  const seeds = Array.from({ length: wholeNumber('--count', values.count, 1) }, (_, i) => `${from + i}`);
  const cases = positionals.length > 0 ? positionals : seeds;
  let differing = 0;
  for (const name of cases) {
    const script = cases === seeds ? randomCalls(Number(name)) : readFileSync(name, 'utf8');
    const both = [onOriginal(script), runCallScript(script)];
    const [expected, actual] = cases === seeds ? untilPastEnd(both) : both;
    if (cases !== seeds) writeFileSync(`${name.replace(/\.calls$/, '')}.out`, expected, 'latin1');
    if (expected === actual || differing++ >= wholeNumber('--show', values.show)) continue;
    console.log(`${cases === seeds ? `${script}\nSeed ` : ''}${name}, ${describeDifference({ expected, actual })}\n`);
  }
  console.log(`${cases.length - differing} of ${cases.length} scripts agree.`);
  return differing === 0;
}

/** Once it has been past the end of an input file, the original gives stale bytes and wrong places. */
function untilPastEnd(both: string[]): string[] {
  const end = both[0].search(/(SEEK \w+|READ) \w+ 0023/);
  return end < 0 ? both : both.map((text) => text.slice(0, end));
}

function bootedOriginal(): (script: string) => string {
  const computer = new Intellec();
  computer.put(0, 'SUBMIT', originalFile('submit'));
  computer.boot('');
  const restore = computer.snapshot();
  return (script) => {
    const { files, keys } = readCallScript(script);
    restore();
    for (const [name, data] of Object.entries(files)) computer.put(1, name, data);
    return outcomeOf(computer.type(keys, MOST_STATES).text, files, computer.files(1));
  };
}
