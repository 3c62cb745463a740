// Finds the browsers that tests and benchmarks drive.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail, needPackages, onPath, output } from './shell.ts';

/** Where Windows installs a program, which is not on its PATH. */
function onWindows(...paths: string[]): string[] {
  const roots = ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  return paths.flatMap((path) => roots.map((root) => join(root, path)));
}

function browser(setting: string, names: string[], places: string[], debianPackage: string): string {
  const find = (): string | undefined => process.env[setting] ?? onPath(...names) ?? places.find(existsSync);
  if (!find())
    needPackages(
      [debianPackage, 'fonts-liberation'],
      `The tests need ${names[0]}, on PATH or in $${setting}`,
    );
  return find() ?? fail(`${debianPackage} is installed but not on PATH. Set $${setting}.`);
}

export function chromiumPath(): string {
  const places = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...onWindows('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
  ];
  return browser('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome'], places, 'chromium');
}

export function firefoxPath(): string {
  const places = [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...onWindows('Mozilla Firefox/firefox.exe'),
  ];
  return browser('FIREFOX', ['firefox', 'firefox-esr'], places, 'firefox-esr');
}

/** WebKitGTK runs only on Linux. */
export const HAS_WEBKIT = process.platform === 'linux';

/** The browser that WebKitWebDriver drives. It needs Xvfb too. */
export function webkitPath(): string {
  if (!onPath('WebKitWebDriver') || !onPath('Xvfb'))
    needPackages(
      ['webkit2gtk-driver', 'xvfb', 'xauth', 'dbus-x11'],
      'The tests need WebKitGTK’s driver, and Xvfb',
    );
  const files = output('dpkg', ['--listfiles', 'libwebkit2gtk-4.1-0'])?.split('\n') ?? [];
  return (
    process.env.WEBKIT ??
    files.find((file) => file.endsWith('/MiniBrowser')) ??
    fail('WebKitGTK’s MiniBrowser was not found. Set $WEBKIT.')
  );
}

/** Even without a window, Chromium draws the address bar's popup for each context: a second of work a test. */
const UNSEEN_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
];
/** Only the last `--disable-features` counts, so ours repeats those that Playwright needs off. */
const PLAYWRIGHTS_FEATURES = [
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
  'ThirdPartyStoragePartitioning',
];

export function chromiumOptions(): { executablePath: string; args: string[] } {
  const features = [...UNSEEN_FEATURES, ...PLAYWRIGHTS_FEATURES].join();
  return {
    executablePath: chromiumPath(),
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${features}`],
  };
}
