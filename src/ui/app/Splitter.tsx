import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { changeSettings, PANE_SHARE, useSettings } from '../settings/settings.ts';

interface SplitterProps {
  /** The size of the pane that lies to the right of the splitter, or under it. */
  setting: 'sideWidth' | 'drivesHeight' | 'dockHeight';
  label: string;
}

const KEY_STEPS: Record<string, number> = { ArrowLeft: 2, ArrowUp: 2, ArrowRight: -2, ArrowDown: -2 };

/** The line between two panes, which the pointer or the arrow keys can move. */
export function Splitter({ setting, label }: SplitterProps): ReactElement {
  const share = useSettings((settings) => settings[setting]);
  const isUpright = setting === 'sideWidth';

  function resize(to: number): void {
    changeSettings({ [setting]: Math.min(PANE_SHARE.most, Math.max(PANE_SHARE.least, Math.round(to * 10) / 10)) });
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { right, bottom, width, height } = currentTarget.closest('.side, #frame')!.getBoundingClientRect();
    resize(100 * (isUpright ? (right - clientX) / width : (bottom - clientY) / height));
  }

  function nudge(event: KeyboardEvent): void {
    if (event.key in KEY_STEPS) resize(share + KEY_STEPS[event.key]);
  }

  return (
    <div
      className={`splitter splitter-${setting}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isUpright ? 'vertical' : 'horizontal'}
      aria-valuenow={share}
      aria-valuemin={PANE_SHARE.least}
      aria-valuemax={PANE_SHARE.most}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
