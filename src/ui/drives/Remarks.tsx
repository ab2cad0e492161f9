import { X } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { IconButton } from '../controls/Button.tsx';
import { useDrives } from './store.ts';

/** What the last drop changed, skipped or refused. */
export function Remarks(): ReactElement {
  const remarks = useDrives((drives) => drives.remarks);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (remarks.length > 0) ref.current!.scrollIntoView({ block: 'nearest' });
  }, [remarks]);
  return (
    <div ref={ref} role="status">
      {remarks.length > 0 && (
        <div className="remarks">
          <ul tabIndex={0} aria-label="What became of the files">
            {remarks.map(({ source, outcome, isProblem, notes = [] }, index) => (
              <li key={index}>
                <strong className={isProblem ? 'refusal' : undefined}>{source}</strong> {outcome}
                {notes.map((note, row) => (
                  <p key={row} className="dim">
                    {note}
                  </p>
                ))}
              </li>
            ))}
          </ul>
          <IconButton small icon={X} label="Dismiss the report" onClick={() => useDrives.setState({ remarks: [] })} />
        </div>
      )}
    </div>
  );
}
