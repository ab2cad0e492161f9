import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { floorsRule } from '../scripts/lint/floors-rule.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { project: { rules: { floors: floorsRule } } },
  rules: { 'project/floors': 'error' },
};

test.each([
  ['ui/machine/a.ts', "import '../notices/b.ts'; import './c/d.ts'; import '../../engine/e.ts';", []],
  ['ui/machine/a.ts', "import type { B } from '../editor/b.ts';", ['upward']],
  ['ui/machine/a.ts', "type B = typeof import('../editor/b.ts');", ['upward']],
  ['ui/machine/a.ts', "void import('../editor/b.ts');", ['upward']],
  ['ui/notices/a.ts', "export * from '../settings/b.ts';", ['upward']],
  ['ui/unlisted/a.ts', '', ['unplaced']],
])('the linter, on %s with %s', (file, code, faults) => {
  expect(new Linter().verify(code, config, `src/${file}`).map(({ messageId }) => messageId)).toEqual(faults);
});
