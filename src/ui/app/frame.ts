import { useSettings } from '../settings/settings.ts';
import './frame.css';
import { usePanes } from '../panes/panes.ts';

/** Keeps the theme and the grid in step with the settings. React renders into this grid, and the console lies in it. */
export function arrangeFrame(frame: HTMLElement, isEmbedded: boolean): void {
  function arrange(): void {
    const { theme, sideWidth, drivesHeight, dockHeight, isDockOpen, screenReader, textSize, isConsoleAlone } =
      useSettings.getState();
    document.documentElement.dataset.theme = theme;
    const background = getComputedStyle(document.documentElement).getPropertyValue('--bg');
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', background);
    frame.style.setProperty('--side-width', `${sideWidth}%`);
    frame.style.setProperty('--drives-height', `${drivesHeight}%`);
    frame.style.setProperty('--dock-height', `${dockHeight}%`);
    frame.style.setProperty('--text-size', textSize ? `${textSize}px` : null);
    frame.classList.toggle('console-alone', isConsoleAlone && !isEmbedded);
    frame.classList.toggle('dock-closed', !isDockOpen);
    frame.classList.toggle('screen-reader', screenReader);
    frame.dataset.front = isEmbedded || isConsoleAlone ? 'console' : usePanes.getState().front;
  }
  frame.classList.toggle('embedded', isEmbedded);
  arrange();
  useSettings.subscribe(arrange);
  usePanes.subscribe(arrange);
}
