import { Keyboard } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu, type MenuItem } from '../controls/Menu.tsx';
import { showPane } from '../panes/panes.ts';
import { pressKeys } from '../machine/client.ts';
import { control, ESC } from './control-keys.ts';

const MEANINGS = {
  S: 'Pause the output',
  Q: 'Resume it',
  O: 'Silence it, or end the silence',
  A: 'Edit the line being typed',
  R: 'Show that line again',
  X: 'Start that line again',
  I: 'Tab',
  J: 'Go on with a line on the next row',
  Z: 'End the input from :CI:',
};

function item(label: string, hint: string, key: string): MenuItem {
  function onSelect(): void {
    pressKeys(key);
    showPane('console');
  }
  return { label, hint, onSelect };
}

const ITEMS = [
  ...Object.entries(MEANINGS).map(([letter, meaning]) => item(`CONTROL-${letter}`, meaning, control(letter))),
  item('ESC', 'Stop inserting, in EDIT', ESC),
];

/** BASIC's control keys, since a browser may keep any of them for itself. */
export function ControlKeysMenu(): ReactElement {
  return <Menu className="wide-only" label="Control keys" icon={Keyboard} items={ITEMS} />;
}
