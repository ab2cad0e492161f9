import { CircleAlert, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import './notices.css';
import { dismissNotice, type ShownNotice, useNotices } from './notices.ts';

const LIFETIME_MS = { plain: 7000, withAction: 20_000 };

function Toast({ notice }: { notice: ShownNotice }): ReactElement {
  const { key, text, tone, action, stays } = notice;
  const isProblem = tone === 'problem';
  const [isAttended, setAttended] = useState(false);
  useEffect(() => {
    if (isProblem || stays || isAttended) return;
    const timer = setTimeout(() => dismissNotice(key), action ? LIFETIME_MS.withAction : LIFETIME_MS.plain);
    return () => clearTimeout(timer);
  }, [notice, key, action, isProblem, stays, isAttended]);

  function act(): void {
    dismissNotice(key);
    action?.run();
  }

  return (
    <div
      className={isProblem ? 'toast toast-problem' : 'toast'}
      role={isProblem ? 'alert' : undefined}
      onPointerEnter={() => setAttended(true)}
      onPointerLeave={() => setAttended(false)}
      onFocus={() => setAttended(true)}
      onBlur={() => setAttended(false)}
    >
      {isProblem && <CircleAlert aria-hidden />}
      <p>{text}</p>
      {action && (
        <Button small onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton small icon={X} label="Dismiss" onClick={() => dismissNotice(key)} />
    </div>
  );
}

export function Notices(): ReactElement {
  const notices = useNotices((store) => store.notices);
  return (
    <div className="notices" role="status" aria-label="Notices" aria-atomic={false}>
      {notices.map((notice) => (
        <Toast key={notice.key} notice={notice} />
      ))}
    </div>
  );
}
