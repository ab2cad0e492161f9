import type { Diagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { Assembly } from '../../../engine/assembler/assemble.ts';

export function diagnosticsOf(doc: Text, { errors }: Assembly): Diagnostic[] {
  return errors.map(({ line, column, length, message }) => {
    const row = doc.line(Math.min(line, doc.lines));
    const from = Math.min(row.from + column - 1, row.to);
    return { from, to: Math.min(from + length, row.to), severity: 'error', message };
  });
}
