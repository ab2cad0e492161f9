import { type Baud, BAUD_RATES } from '../../engine/console/baud.ts';
import { MACHINE_MODELS, type MachineModel } from '../../engine/host.ts';
import { TERMINAL_CHOICES, type TerminalChoice } from '../../engine/terminals/kinds.ts';
import { LocalRecord } from './local-record.ts';
import { createEarly } from '../controls/early-store.ts';

const THEMES = ['green', 'amber', 'paper'] as const;
/** In pixels. 0 leaves the size to the room that there is. */
export const TEXT_SIZES = [0, 12, 16, 20, 24, 32] as const;

export interface Settings {
  theme: (typeof THEMES)[number];
  /** The machine last chosen by hand, which a new tab starts on. `useMachine` has the one that is running. */
  model: MachineModel;
  paced: boolean;
  baud: Baud;
  /** Whether typing is as it was in 1979: RUBOUT echoes, and there are no comforts. */
  oldManners: boolean;
  /** Whether a program that knows only capitals gets them. */
  capitals: boolean;
  terminal: TerminalChoice;
  /** Whether RND starts somewhere new on each RUN. */
  freshRandom: boolean;
  /** Whether the bell sounds as well as flashes. */
  bell: boolean;
  textSize: (typeof TEXT_SIZES)[number];
  /** Whether the console fills the window. */
  isConsoleAlone: boolean;
  screenReader: boolean;
  /** Whether a narrow console wraps its lines, rather than shrink its letters until 80 fit. */
  wrap: boolean;
  /** The panes' sizes, each as a percentage of what it shares with its neighbour. */
  sideWidth: number;
  drivesHeight: number;
  dockHeight: number;
  isDockOpen: boolean;
}

const DEFAULTS: Settings = {
  theme: 'green',
  model: 'isis',
  paced: false,
  baud: 0,
  oldManners: false,
  capitals: true,
  terminal: 'auto',
  freshRandom: false,
  bell: false,
  textSize: 0,
  isConsoleAlone: false,
  screenReader: false,
  wrap: true,
  sideWidth: 42,
  drivesHeight: 42,
  dockHeight: 24,
  isDockOpen: true,
};

const CHOICES: Partial<Record<keyof Settings, readonly unknown[]>> = {
  theme: THEMES,
  model: MACHINE_MODELS,
  baud: BAUD_RATES,
  terminal: TERMINAL_CHOICES,
  textSize: TEXT_SIZES,
};

/** No pane can be made smaller or larger than this percentage. */
export const PANE_SHARE = { least: 15, most: 70 };

const record = new LocalRecord('basic80.settings', 2, {
  1: ({ rubout, ...rest }) => ({ ...rest, oldManners: rubout === 'teletype' }),
});
let isPassing = false;

function isValid(name: keyof Settings, value: unknown): boolean {
  if (CHOICES[name]) return CHOICES[name].includes(value);
  if (typeof value !== typeof DEFAULTS[name]) return false;
  return typeof value !== 'number' || (value >= PANE_SHARE.least && value <= PANE_SHARE.most);
}

/** The stored settings, with the default for each that is missing or makes no sense. */
export function storedSettings(): Settings {
  const valid = Object.entries(record.read()).filter(
    ([name, value]) => name in DEFAULTS && isValid(name as keyof Settings, value),
  );
  return { ...DEFAULTS, ...Object.fromEntries(valid) };
}

export const useSettings = createEarly<Settings>(() => DEFAULTS);

export function loadSettings(): void {
  useSettings.setState(storedSettings());
}

export function changeSettings(changes: Partial<Settings>): void {
  useSettings.setState(changes);
  if (!isPassing) record.write({ ...storedSettings(), ...changes });
}

/** A link brings its own speed and terminal, and from then on nothing that is changed is stored. */
export function adoptLinkSettings(link: Partial<Pick<Settings, 'paced' | 'baud' | 'freshRandom' | 'terminal'>>): void {
  isPassing = true;
  const {
    paced = DEFAULTS.paced,
    baud = DEFAULTS.baud,
    freshRandom = DEFAULTS.freshRandom,
    terminal = DEFAULTS.terminal,
  } = link;
  useSettings.setState({ freshRandom, paced, baud, terminal });
}
