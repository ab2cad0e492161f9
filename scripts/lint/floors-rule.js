import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FLOORS } from './floors.js';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));

/** A file's top folder, and the most exact part of that folder's table that holds it. */
function placeOf(file) {
  const [top, ...rest] = relative(SOURCE, file).split(sep);
  const parts = (FLOORS[top] ?? []).flatMap((names, depth) => names.map((name) => ({ name, depth })));
  const holders = parts.filter(({ name }) => `${rest.join('/')}/`.startsWith(`${name}/`));
  return { top, part: holders.sort((a, b) => b.name.length - a.name.length)[0] };
}

/** An ESLint rule: every kind of import goes down the table of floors. */
export const floorsRule = {
  meta: {
    type: 'problem',
    messages: {
      unplaced: 'Give this file a floor in scripts/lint/floors.js.',
      upward: '{{from}} may not import {{to}}, which is not on a floor below it in scripts/lint/floors.js.',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    if (!FLOORS[from.top]) return {};
    if (!from.part) return { Program: (node) => context.report({ node, messageId: 'unplaced' }) };

    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const { top, part } = placeOf(resolve(dirname(context.filename), source.value));
      if (top !== from.top || part?.name === from.part.name || part?.depth > from.part.depth) return;
      const data = { from: from.part.name, to: part?.name ?? source.value };
      context.report({ node: source, messageId: 'upward', data });
    }
    return { 'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
