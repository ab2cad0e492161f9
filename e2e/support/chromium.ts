import type { LaunchOptions } from '@playwright/test';
import { findOnPath } from './on-path.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser that BASIC80_CHROMIUM names, or else one on PATH. With neither, Playwright uses its own. */
export function findChromium(): string | undefined {
  return process.env.BASIC80_CHROMIUM || findOnPath(NAMES);
}

/** The address bar's pop-ups are web pages, which every new window would load at twice the cost of the page under test. */
const COSTLY_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
];

/** Playwright turns these off itself, but Chromium heeds only the last `--disable-features`. */
const DISTURBING_FEATURES = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    `--disable-features=${[...COSTLY_FEATURES, ...DISTURBING_FEATURES].join()}`,
  ],
};
