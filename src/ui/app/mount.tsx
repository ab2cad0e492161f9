import { createRoot } from 'react-dom/client';
import '../controls/controls.css';
import { reportCutLines } from '../console/cut-lines.ts';
import { startDebugger } from '../debugger/store.ts';
import { startSync } from '../program/sync.ts';
import { listenForDebugKeys } from './debug-keys.ts';
import { keepOffline } from './offline.ts';
import './layout.css';
import { watchDevices } from './news.ts';
import { Surroundings } from './Surroundings.tsx';

/** Starts and renders all that is around the console. */
export function mountSurroundings(root: HTMLElement, isEmbedded: boolean): void {
  reportCutLines();
  if (!isEmbedded) startFeatures();
  createRoot(root).render(<Surroundings isEmbedded={isEmbedded} />);
}

function startFeatures(): void {
  startSync();
  startDebugger();
  listenForDebugKeys();
  watchDevices();
  void keepOffline();
}
