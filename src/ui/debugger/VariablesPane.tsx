import type { ReactElement } from 'react';
import type { FrameView } from '../../engine/debug/views.ts';
import type { OpenFileView } from '../../engine/files/file-system.ts';
import { useMachine } from '../machine/store.ts';
import { LineLink } from '../panes/LineLink.tsx';
import { ArrayElements } from './ArrayElements.tsx';
import { useDebugger } from './store.ts';
import { ValueField } from './ValueField.tsx';
import './debugger.css';

const MODES = { I: 'input', O: 'output', R: 'random' } as const;

export function VariablesPane(): ReactElement {
  const state = useMachine(({ state }) => state);
  const view = useDebugger(({ view }) => view);
  if (state === 'running') return <p className="empty">The values show again when the program stops or waits.</p>;
  if (!view || (view.line === undefined && view.scalars.length + view.arrays.length + view.files.length === 0)) {
    return <p className="empty">When a program stops, its variables show here, and you can change them.</p>;
  }

  const { line, scalars, arrays, stack, files } = view;
  const situation = state === 'paused' ? 'Paused before' : state === 'input' ? 'Waiting in' : 'Stopped at';
  return (
    <div className="variables">
      <div className="variables-values">
        <div className="value-grid">
          {scalars.map(({ name, kind, value }) => (
            <ValueField key={name} label={name} variable={{ name }} kind={kind} value={value} />
          ))}
        </div>
        {arrays.map((array) => (
          <ArrayElements key={array.name} array={array} />
        ))}
        {scalars.length + arrays.length === 0 && <p className="dim">No variable has been set yet.</p>}
      </div>
      <div className="variables-context">
        <p role="status">
          {line !== undefined && (
            <>
              {situation} <LineLink line={line} />
            </>
          )}
        </p>
        {stack.length > 0 && <Stack frames={stack} />}
        {files.length > 0 && <Files files={files} />}
      </div>
    </div>
  );
}

const MOST_FRAMES = 50;

function Stack({ frames }: { frames: readonly FrameView[] }): ReactElement {
  return (
    <ol aria-label="FOR and GOSUB stack, innermost first">
      {frames.slice(0, MOST_FRAMES).map((frame, i) => (
        <li key={i}>
          <code>
            {frame.kind === 'FOR' ? `FOR ${frame.variable} TO ${frame.limit} STEP ${frame.step}` : frame.kind}
          </code>{' '}
          in {frame.line === undefined ? 'a command' : <LineLink line={frame.line} />}
        </li>
      ))}
      {frames.length > MOST_FRAMES && <li>and {frames.length - MOST_FRAMES} more</li>}
    </ol>
  );
}

function Files({ files }: { files: readonly OpenFileView[] }): ReactElement {
  return (
    <ul aria-label="Open files">
      {files.map(({ number, name, mode, location }) => (
        <li key={number}>
          <code>
            #{number} {name}
          </code>{' '}
          {MODES[mode]}, LOC {location}
        </li>
      ))}
    </ul>
  );
}
