import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MACHINE_MODELS } from '../src/engine/host.ts';
import { TestConsole } from './support/console.ts';

const folder = join(import.meta.dirname, 'transcripts');
const cases = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.keys'))
  .map((path) => path.slice(0, -'.keys'.length));
const read = (name: string) => readFileSync(join(folder, name), 'latin1');

describe.each([
  ['as shipped', {}],
  ['with every loop compiled as a region at once', { heatThreshold: 1 }],
])("the original's transcripts, %s", (_, options) => {
  test.each(cases)('%s', (name) => {
    // A folder named for a machine holds that machine's.
    const model = MACHINE_MODELS.find((each) => name.startsWith(each));
    expect(new TestConsole({ ...options, model, exactText: true }).type(read(`${name}.keys`))).toBe(
      read(`${name}.out`),
    );
  });
});
