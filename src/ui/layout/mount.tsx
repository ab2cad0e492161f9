import { createRoot } from 'react-dom/client';
import '../controls/controls.css';
import { keepOffline } from '../offline.ts';
import './layout.css';
import { watchDevices } from './news.ts';
import { Surroundings } from './Surroundings.tsx';

/** Renders all that is around the console. */
export function mountSurroundings(root: HTMLElement, isEmbedded: boolean): void {
  createRoot(root).render(<Surroundings isEmbedded={isEmbedded} />);
  if (isEmbedded) return;
  watchDevices();
  void keepOffline();
}
