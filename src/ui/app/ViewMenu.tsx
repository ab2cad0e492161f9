import { AArrowDown, AArrowUp, Eraser, Link2, Maximize, Minimize, Monitor, MoveHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { clearConsole, useConsoleView } from '../console/view.ts';
import { Menu, type MenuItem } from '../controls/Menu.tsx';
import { showPane } from '../panes/panes.ts';
import { changeSettings, type Settings, TEXT_SIZES, useSettings } from '../settings/settings.ts';
import { useBanner } from '../share/banner.ts';

function clear(): void {
  clearConsole();
  showPane('console');
}

export function fillWindow(isConsoleAlone: boolean): void {
  changeSettings({ isConsoleAlone });
  showPane('console');
}

export function ViewMenu(): ReactElement {
  const { isConsoleAlone, textSize } = useSettings();
  const fontSize = useConsoleView((view) => view.fontSize);
  const isBannerDismissed = useBanner((banner) => banner.isDismissed);
  const sizing = (size: Settings['textSize'] | undefined): Omit<MenuItem, 'label'> => ({
    disabled: size === undefined || size === textSize,
    onSelect: () => changeSettings({ textSize: size }),
  });
  const present = textSize || fontSize;
  const items: MenuItem[] = [
    { label: 'Clear and reset the console', icon: Eraser, onSelect: clear },
    isConsoleAlone
      ? { label: 'Show the panes', icon: Minimize, onSelect: () => fillWindow(false) }
      : { label: 'Fill the window', icon: Maximize, onSelect: () => fillWindow(true) },
    { label: 'Larger text', icon: AArrowUp, ...sizing(TEXT_SIZES.find((size) => size > present + 1)) },
    {
      label: 'Smaller text',
      icon: AArrowDown,
      ...sizing(TEXT_SIZES.findLast((size) => size > 0 && size < present - 1)),
    },
    { label: 'Fit the text', icon: MoveHorizontal, ...sizing(0) },
  ];
  if (isBannerDismissed) {
    items.push({
      label: "Show the link's banner",
      icon: Link2,
      onSelect: () => useBanner.setState({ isDismissed: false }),
    });
  }
  return <Menu label="Display" icon={Monitor} items={items} />;
}
