import '../styles/tokens.css';
import '../styles/base.css';
import { openConsole } from '../console/terminal.ts';
import { arrangeFrame } from './frame.ts';
import { startMachine } from '../machine/supervisor.ts';
import { adoptLinkSettings, loadSettings } from '../settings/settings.ts';
import { prepareSession } from './boot.ts';

/** Starts the console and the machine first, and fetches everything else once BASIC has answered. */
async function startPage(): Promise<void> {
  loadSettings();
  const session = await prepareSession();
  const isEmbedded = Boolean(session.options.embed);
  if (session.kind === 'link') adoptLinkSettings(session.options);

  arrangeFrame(document.getElementById('frame')!, isEmbedded);
  const terminal = openConsole(document.getElementById('console')!);
  // A console in somebody else's page must not take the keyboard from it.
  if (!isEmbedded || window === window.top) terminal.focus();

  // On a first visit the font would share the connection with BASIC, and so it waits with the rest.
  const isFontAtHand = Boolean(navigator.serviceWorker?.controller);
  if (isFontAtHand) terminal.fetchFont();
  await startMachine(session, terminal.show);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  if (!isFontAtHand) terminal.fetchFont();

  const { mountSurroundings } = await import('./mount.tsx');
  await mountSurroundings(document.getElementById('surroundings')!, isEmbedded);
}

void startPage();
