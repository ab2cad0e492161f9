import { Play } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Example } from './examples/example.ts';
import { tryExample } from './examples/try-example.ts';
import type { Topic } from './topics.ts';
import { basicOf } from '../../engine/host.ts';
import { useMachine } from '../machine/store.ts';

export function TopicEntry({ topic, startsOpen = false }: { topic: Topic; startsOpen?: boolean }): ReactElement {
  const { group, name, help, syntax, example, code } = topic;
  const [isOpen, setIsOpen] = useState(startsOpen);
  if (!example) {
    return (
      <p className="help-topic">
        <code>{name}</code> <small className="dim">{code ? `Error ${code}` : group}</small>
        <br />
        {help}
      </p>
    );
  }
  return (
    <details className="help-topic" open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>
        <code>{name}</code> <span>{help}</span>
      </summary>
      {isOpen && (
        <>
          <code className="help-syntax">{syntax}</code>
          <ExampleBox example={example} />
        </>
      )}
    </details>
  );
}

/** What to type, and in its place after a click the whole console of a spare machine at which it was typed. */
function ExampleBox({ example }: { example: Example }): ReactElement {
  const [console, setConsole] = useState<string>();
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (console) box.current?.scrollIntoView({ block: 'nearest' });
  }, [console]);

  function run(): void {
    tryExample({ example, model: basicOf(useMachine.getState().model) }).then(
      (shown) => setConsole(shown.console + (shown.printer && `\nOn the printer:\n${shown.printer}`)),
      () => setConsole('The spare machine could not be loaded. Try again.'),
    );
  }

  return (
    <div className="help-example" ref={box}>
      <pre aria-live="polite" className={console && 'help-console'}>
        {console ?? example.join('\n')}
      </pre>
      <Button
        small
        icon={Play}
        title="Types this at a spare machine. Your program and drives are not touched."
        onClick={run}
      >
        Try it
      </Button>
    </div>
  );
}
