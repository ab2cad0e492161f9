import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { floorsRule } from './scripts/lint/floors-rule.js';

const NODE = { group: ['node:*'], message: "Node's APIs belong in src/cli." };
const REACT = { group: ['react', 'react-dom', 'zustand', '@xterm/*'], message: 'The page belongs in src/ui.' };
const folders = (...names) => ({
  group: names.map((name) => `**/${name}/**`),
  message: 'See the import directions in docs/internals/architecture.md.',
});

/** Holds one source folder to the import directions of docs/internals/architecture.md. */
const layer = (folder, patterns, forbiddenGlobals) => ({
  files: [`src/${folder}/**`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error', ...forbiddenGlobals],
  },
});

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // BASIC's console is made of control characters.
  { rules: { 'no-control-regex': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    plugins: { project: { rules: { floors: floorsRule } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'project/floors': 'error',
    },
  },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/*.worker.ts', 'src/ui/app/main.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Program > :statement:not(:declaration, ImportDeclaration)',
          message: 'Nothing runs on import. Export a function, and have src/ui/app call it.',
        },
      ],
    },
  },
  { files: ['src/ui/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  layer(
    'engine',
    [NODE, REACT, folders('storage', 'library', 'ui', 'cli')],
    ['window', 'document', 'process', 'Buffer'],
  ),
  layer('storage', [NODE, REACT, folders('library', 'ui', 'cli')], ['document', 'process', 'Buffer']),
  layer('library', [NODE, REACT, folders('ui', 'cli')], ['window', 'document', 'process', 'Buffer']),
  layer('ui', [NODE, folders('cli')], ['process', 'Buffer']),
  layer('cli', [REACT, folders('ui')], ['window', 'document']),
);
