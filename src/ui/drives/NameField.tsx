import type { ReactElement } from 'react';

interface NameFieldProps {
  text: string;
  isRefused: boolean;
  onChange: (text: string) => void;
}

/** Where a dialog takes a file's name. */
export function NameField({ text, isRefused, onChange }: NameFieldProps): ReactElement {
  return (
    <input
      className="field mono name-field"
      value={text}
      aria-invalid={isRefused}
      autoCapitalize="characters"
      autoComplete="off"
      spellCheck={false}
      data-autofocus
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
