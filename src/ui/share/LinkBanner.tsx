import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import { attempt } from '../notices/attempt.ts';
import { counted } from '../drives/names.ts';
import { currentSession } from '../session/session.ts';
import { useBanner } from './banner.ts';
import './share.css';

export function LinkBanner(): ReactElement | null {
  const { kind, options, problem, notes = [] } = currentSession();
  const [isKeeping, setKeeping] = useState(false);
  const isDismissed = useBanner((banner) => banner.isDismissed);
  if (kind === 'own' || isDismissed || (options.embed && !problem)) return null;

  async function keep(): Promise<void> {
    setKeeping(true);
    await attempt(async () => (await import('./keep-link.ts')).keepLink());
    setKeeping(false);
  }

  return (
    <div className={problem ? 'link-banner link-banner-problem' : 'link-banner'}>
      {problem ? (
        <p role="alert">{problem}</p>
      ) : (
        <p>A program from a link, on scratch drives. It cannot reach your work.</p>
      )}
      {!problem && (
        <Button small variant="primary" disabled={isKeeping} onClick={() => void keep()}>
          Keep this
        </Button>
      )}
      {!options.embed && (
        <Button small onClick={() => void attempt(async () => (await import('./LeaveDialog.tsx')).goToOwnWork())}>
          Go to my own work
        </Button>
      )}
      <IconButton small icon={X} label="Dismiss the banner" onClick={() => useBanner.setState({ isDismissed: true })} />
      {notes.length > 0 && (
        <details open>
          <summary>{counted(notes.length, 'note')} on its listing</summary>
          <ul tabIndex={0}>
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
