import { type ReactElement, useState } from 'react';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import type { Link } from '../../storage/links/link.ts';
import { counted, pathOf } from '../drives/names.ts';

interface FileChoicesProps {
  offered: Link['files'];
  chosen: Link['files'];
  onChange(chosen: Link['files']): void;
}

/** No file goes into a link without a tick in plain view. */
export function FileChoices({ offered, chosen, onChange }: FileChoicesProps): ReactElement | null {
  const [startsOpen] = useState(chosen.length > 0 || offered.some(({ drive }) => drive !== EXAMPLES_DRIVE));
  // In a long list, the files that are ticked to begin with come first.
  const [listed] = useState(() => [...new Set([...chosen, ...offered])]);
  if (offered.length === 0) return null;
  return (
    <details open={startsOpen}>
      <summary>Include data files{chosen.length > 0 && ` (${chosen.length})`}</summary>
      <div className="file-choices">
        {listed.map((entry) => (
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
