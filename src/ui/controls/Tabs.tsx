import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { moveFocus } from './arrow-keys.ts';

export interface Tab<Id> {
  id: Id;
  label: string;
  icon?: LucideIcon;
  /** Marks a tab that has something new to show. */
  hasNews?: boolean;
}

interface TabsProps<Id> {
  label: string;
  tabs: readonly Tab<Id>[];
  selected: Id | undefined;
  onSelect(id: Id): void;
}

export function Tabs<Id extends string | number>({ label, tabs, selected, onSelect }: TabsProps<Id>): ReactElement {
  const tabStop = tabs.find(({ id }) => id === selected) ?? tabs[0];
  return (
    <div
      className="tabs"
      role="tablist"
      aria-label={label}
      onKeyDown={(event) => moveFocus(event, 'ArrowLeft', 'ArrowRight')?.click()}
    >
      {tabs.map(({ id, label, icon: Icon, hasNews }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === selected}
          tabIndex={id === tabStop.id ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {Icon && <Icon aria-hidden />}
          {label}
          {hasNews && <span className="news" title="Something new" />}
        </button>
      ))}
    </div>
  );
}
