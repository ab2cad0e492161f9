import { X } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import { attempt } from '../notices/attempt.ts';
import { type Offer, useDrives, withdrawOffer } from './store.ts';

/** What the last drop changed, skipped or refused. */
export function Remarks(): ReactElement {
  const remarks = useDrives((drives) => drives.remarks);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (remarks.length > 0) ref.current!.scrollIntoView({ block: 'nearest' });
  }, [remarks]);
  async function take(offer: Offer): Promise<void> {
    await offer.run();
    // The button is about to go, and would take the keyboard's place with it.
    ref.current?.querySelector('ul')?.focus();
    withdrawOffer(offer);
  }
  return (
    <div ref={ref} role="status">
      {remarks.length > 0 && (
        <div className="remarks">
          <ul tabIndex={0} aria-label="What became of the files">
            {remarks.map(({ source, outcome, isProblem, notes = [], offers = [] }, index) => (
              <li key={index}>
                <strong className={isProblem ? 'refusal' : undefined}>{source}</strong> {outcome}
                {offers.map((offer) => (
                  <Button key={offer.label} small onClick={() => void attempt(() => take(offer))}>
                    {offer.label}
                  </Button>
                ))}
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
