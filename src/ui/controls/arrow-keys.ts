import type { KeyboardEvent } from 'react';

/** Moves the focus among the children of a menu or tab list, and gives the one that it reached. */
export function moveFocus(event: KeyboardEvent, back: string, forward: string): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
  const at = items.indexOf(document.activeElement as HTMLElement);
  const target = { [back]: at - 1, [forward]: (at + 1) % items.length, Home: 0, End: -1 }[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  event.stopPropagation();
  const item = items.at(target);
  item?.focus();
  return item;
}
