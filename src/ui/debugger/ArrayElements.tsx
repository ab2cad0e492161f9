import { type ReactElement, useState } from 'react';
import type { ArrayView } from '../../engine/debug/views.ts';
import { Button } from '../controls/Button.tsx';
import { elementName, showBounds, showValue } from './format.ts';
import { ValueField } from './ValueField.tsx';

const PREVIEWED = 24;
const PAGE = 200;

/** One line for an array, which opens to its elements. */
export function ArrayElements({ array }: { array: ArrayView }): ReactElement {
  const { name, kind, values } = array;
  const [shown, setShown] = useState(0);
  const preview = values.slice(0, PREVIEWED).map((value) => showValue(kind, value));
  return (
    <details className="array" onToggle={({ currentTarget }) => setShown(currentTarget.open ? PAGE : 0)}>
      <summary className="mono">
        {name}({showBounds(array)}) <span className="dim">{preview.join(', ')}</span>
      </summary>
      <div className="value-grid">
        {values.slice(0, shown).map((value, element) => (
          <ValueField
            key={element}
            label={elementName(array, element)}
            variable={{ name, element }}
            kind={kind}
            value={value}
          />
        ))}
      </div>
      {shown < values.length && (
        <Button small onClick={() => setShown(shown + PAGE)}>
          Show more of the {values.length}
        </Button>
      )}
    </details>
  );
}
