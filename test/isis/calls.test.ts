import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCallScript } from '../support/call-script.ts';

const read = (name: string) => readFileSync(join(import.meta.dirname, name), 'latin1');

// Each NAME.out is recorded from ISIS-II 4.3 by `npm run original -- calls NAME.calls`.
test.each(readdirSync(import.meta.dirname).filter((name) => name.endsWith('.calls')))(
  '%s gives what it gives on ISIS-II 4.3',
  (name) => expect(runCallScript(read(name))).toBe(read(name.replace(/calls$/, 'out'))),
);
