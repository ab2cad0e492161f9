import { createRoot } from 'react-dom/client';
import { useStore } from 'zustand';
import { connectEarlyStores } from '../controls/early-store.ts';
import { startBell } from '../console/bell.ts';
import '../controls/controls.css';
import { reportCutLines } from '../console/cut-lines.ts';
import { startDebugger } from '../debugger/store.ts';
import { followProcessor } from '../processor/paused.ts';
import { offerFreshNumbers } from '../program/offer-fresh-numbers.ts';
import { startSync } from '../program/sync.ts';
import { listenForDebugKeys } from './debug-keys.ts';
import { keepOffline } from './offline.ts';
import './layout.css';
import { watchDevices } from './news.ts';
import { Surroundings } from './Surroundings.tsx';
import { fetchModel } from '../machine/model.ts';
import { useMachine } from '../machine/store.ts';
import { watchOtherTabsChoices } from '../drives/file-choices.ts';
import { watchOpenedProgram } from '../drives/open-program.ts';
import { offerMachineOnLoad } from './offer-on-load.ts';

/** Starts and renders all that is around the console. */
export async function mountSurroundings(root: HTMLElement, isEmbedded: boolean): Promise<void> {
  // If this fails, so has the worker's own fetch, and its notice must still be shown.
  if (!isEmbedded) await fetchModel(useMachine.getState().model).catch(() => undefined);
  reportCutLines();
  startBell();
  if (!isEmbedded) startFeatures();
  connectEarlyStores(useStore);
  createRoot(root).render(<Surroundings isEmbedded={isEmbedded} />);
}

function startFeatures(): void {
  startSync();
  startDebugger();
  followProcessor();
  listenForDebugKeys();
  offerFreshNumbers();
  offerMachineOnLoad();
  watchOpenedProgram();
  watchOtherTabsChoices();
  watchDevices();
  void keepOffline();
}
