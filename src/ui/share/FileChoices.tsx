import type { ReactElement } from 'react';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import type { Link } from '../../storage/links/link.ts';
import { counted, pathOf } from '../drives/names.ts';

interface FileChoicesProps {
  offered: Link['files'];
  chosen: Link['files'];
  onChange(chosen: Link['files']): void;
}

/** No file goes into a link unless the person ticks it. */
export function FileChoices({ offered, chosen, onChange }: FileChoicesProps): ReactElement | null {
  if (offered.length === 0) return null;
  return (
    <details open={offered.some(({ drive }) => drive !== EXAMPLES_DRIVE)}>
      <summary>Include data files{chosen.length > 0 && ` (${chosen.length})`}</summary>
      <div className="file-choices">
        {offered.map((entry) => (
          <label key={pathOf(entry.drive, entry.file.name)} className="choice">
            <input
              type="checkbox"
              checked={chosen.includes(entry)}
              onChange={({ target }) =>
                onChange(offered.filter((other) => (other === entry ? target.checked : chosen.includes(other))))
              }
            />
            <span className="mono spacer">{pathOf(entry.drive, entry.file.name)}</span>
            <span className="dim">{counted(entry.file.data.length, 'byte')}</span>
          </label>
        ))}
      </div>
    </details>
  );
}
