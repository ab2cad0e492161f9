import { ArrowDownToDot, RedoDot, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useMachine } from '../machine/store.ts';
import { resume } from './resume.ts';
import { useDebugger } from './store.ts';

export function DebugControls(): ReactElement {
  const state = useMachine(({ state }) => state);
  const hasStopped = useDebugger(({ view }) => view?.line !== undefined);
  const canContinue = state === 'paused' || (state === 'command' && hasStopped);
  return (
    <>
      <Button
        variant="quiet"
        icon={ArrowDownToDot}
        aria-label="Step"
        title="Do one line, and follow a GOSUB into its subroutine"
        onClick={() => void resume('step')}
      >
        Step
      </Button>
      <Button
        variant="quiet"
        icon={RedoDot}
        aria-label="Over"
        title="Step over: do one line, with all that its GOSUBs call"
        onClick={() => void resume('over')}
      >
        Over
      </Button>
      <Button
        variant="quiet"
        icon={StepForward}
        aria-label="Continue"
        title="Go on to the next breakpoint"
        disabled={!canContinue}
        onClick={() => void resume('continue')}
      >
        Continue
      </Button>
    </>
  );
}
