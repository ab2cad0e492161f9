import { X } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import { IconButton } from '../controls/Button.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { pathOf } from '../drives/names.ts';
import { closeText } from './actions.tsx';
import { type OpenText, showText, useTexts } from './store.ts';
import './texts.css';

const TextPane = lazy(async () => ({ default: (await import('./TextPane.tsx')).TextPane }));

const PROGRAM = 0;

/** Puts the open text files beside the BASIC program, which is `children`. While there are none it adds nothing. */
export function EditorTabs({ children }: { children: ReactNode }): ReactElement {
  const { texts, shown } = useTexts();
  const text = texts.find(({ id }) => id === shown);
  const labelOf = ({ id, drive, name, isEdited }: OpenText): string => {
    const hasNamesake = texts.some((other) => other.id !== id && other.name === name);
    return (hasNamesake ? pathOf(drive, name) : name) + (isEdited ? ' •' : '');
  };
  const tabs = [{ id: PROGRAM, label: 'Program' }, ...texts.map((each) => ({ id: each.id, label: labelOf(each) }))];
  return (
    <>
      {texts.length > 0 && (
        <div className="text-tabs">
          <Tabs
            label="Open files"
            tabs={tabs}
            selected={shown ?? PROGRAM}
            onSelect={(id) => showText(id || undefined)}
          />
          {text && <IconButton small icon={X} label={`Close ${text.name}`} onClick={() => closeText(text.id)} />}
        </div>
      )}
      <div className="text-program" hidden={text !== undefined}>
        {children}
      </div>
      <Suspense>{text && <TextPane key={text.id} text={text} />}</Suspense>
    </>
  );
}
