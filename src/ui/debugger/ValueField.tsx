import { type ReactElement, useState } from 'react';
import type { ValueKind, VariableReference } from '../../engine/debug/views.ts';
import { BasicError } from '../../engine/errors.ts';
import { machine } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';
import { escapeText, showValue, unescapeText } from './format.ts';
import { refreshView } from './store.ts';

interface ValueFieldProps {
  label: string;
  variable: VariableReference;
  kind: ValueKind;
  value: string;
}

/** A name and its value, which a click or Enter opens for changing. */
export function ValueField({ label, variable, kind, value }: ValueFieldProps): ReactElement {
  const [mode, setMode] = useState<'showing' | 'changing' | 'returning'>('showing');
  const text = escapeText(value);

  async function store(typed: string): Promise<void> {
    if (typed === text) return;
    try {
      await machine.setVariable(variable, unescapeText(typed));
      await refreshView();
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      notify({ key: 'variable', text: `${label} was not changed: ${error.message}. ${error.detail ?? ''}` });
    }
  }

  return (
    <div className={`value value-${kind} mono`}>
      <span>{label}</span>
      <span className="dim"> = </span>
      {mode === 'changing' ? (
        <input
          className="field"
          aria-label={label}
          defaultValue={text}
          autoFocus
          autoCapitalize="off"
          spellCheck={false}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onBlur={({ currentTarget }) => {
            setMode((now) => (now === 'changing' ? 'showing' : now));
            void store(currentTarget.value);
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'Escape') return;
            event.preventDefault();
            if (event.key === 'Escape') event.currentTarget.value = text;
            setMode('returning');
            event.currentTarget.blur();
          }}
        />
      ) : (
        <button
          type="button"
          aria-label={`Change ${label}`}
          aria-description={showValue(kind, value)}
          title={`${showValue(kind, value)} (${kind}). Click to change it.`}
          autoFocus={mode === 'returning'}
          onClick={() => setMode('changing')}
        >
          {showValue(kind, value)}
        </button>
      )}
    </div>
  );
}
