import { Link2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { attempt } from '../notices/attempt.ts';

function share(): void {
  void attempt(async () => (await import('./ShareDialog.tsx')).showShareDialog());
}

export function ShareButton(): ReactElement {
  return (
    <Button icon={Link2} title="Make a link to this program" onClick={share}>
      Share
    </Button>
  );
}
