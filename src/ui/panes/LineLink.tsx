import type { ReactElement } from 'react';
import { showLine } from './line-request.ts';
import './line-link.css';

export function LineLink({ line }: { line: number }): ReactElement {
  return (
    <button type="button" className="line-link" title="Show it in the editor" onClick={() => showLine(line)}>
      line {line}
    </button>
  );
}
