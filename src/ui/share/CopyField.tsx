import { Check, Copy } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { Button } from '../controls/Button.tsx';

export function CopyField({
  label,
  text,
  hasFocus,
}: {
  label: string;
  text: string;
  hasFocus?: boolean;
}): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // Plain HTTP has no clipboard interface, but the old way still works there.
      field.current!.select();
      if (document.execCommand('copy')) setCopied(text);
    }
  }

  return (
    <div className="copy-field">
      <input
        ref={field}
        className="field"
        aria-label={label}
        value={text}
        readOnly
        data-autofocus={hasFocus}
        onFocus={({ target }) => target.setSelectionRange(0, text.length, 'backward')}
      />
      <Button
        variant={hasFocus ? 'primary' : 'plain'}
        icon={copied === text ? Check : Copy}
        onClick={() => void copy()}
      >
        {copied === text ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}
