import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { filesOf, findFile } from '../../engine/files/diskette.ts';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import { Button } from '../controls/Button.tsx';
import { showPane } from '../panes/panes.ts';
import { useMachine } from '../machine/store.ts';
import { currentSession } from '../session/session.ts';
import { openProgram } from './open-program.ts';
import { selectDrive } from './store.ts';
import { useDiskette } from './use-diskette.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import './drives.css';

const SUGGESTIONS = { 'LANDER.BAS': 'Lunar lander', 'MANDEL.BAS': 'Mandelbrot' };

function start(name: string): void {
  selectDrive(EXAMPLES_DRIVE);
  void openProgram('RUN', EXAMPLES_DRIVE, name);
}

function showAll(): void {
  selectDrive(EXAMPLES_DRIVE);
  showPane('drives');
}

/** Shown until a visitor has a program in memory or a file on :F0:. */
export function ExampleHint(): ReactElement | null {
  const hasProgram = useMachine(({ image }) => !isEmptyProgram(image));
  const own = useDiskette(0).diskette;
  const examples = useDiskette(EXAMPLES_DRIVE).diskette;
  if (currentSession().kind === 'link' || hasProgram || !own || filesOf(own).length > 0 || !examples) return null;
  return (
    <div className="example-hint">
      <span className="dim">Type a program, or try an example:</span>
      {Object.entries(SUGGESTIONS)
        .filter(([name]) => findFile(examples, name))
        .map(([name, label]) => (
          <Button key={name} small icon={Play} onClick={() => start(name)}>
            {label}
          </Button>
        ))}
      <Button small variant="quiet" onClick={showAll}>
        All examples
      </Button>
    </div>
  );
}
