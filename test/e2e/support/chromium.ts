import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const HOW_TO_GET_CHROMIUM =
  'No Chrome or Chromium was found. Install one (on Debian: apt install chromium), or set SAWFOLD_CHROMIUM to its path.';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const MAC_APPS = ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'];

export function findChromium(env = process.env) {
  if (env.SAWFOLD_CHROMIUM) {
    if (existsSync(env.SAWFOLD_CHROMIUM)) return env.SAWFOLD_CHROMIUM;
    throw new Error(`SAWFOLD_CHROMIUM names ${env.SAWFOLD_CHROMIUM}, which does not exist.`);
  }
  const within = (folders: (string | undefined)[], names: string[]) =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
  return [
    ...within(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...within(['/Applications', env.HOME && join(env.HOME, 'Applications')], MAC_APPS),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_APPS),
  ].find(existsSync);
}

/** WebGL is drawn in software, which is costly, so it is off unless asked for. */
export function launchChromium({ webGl = false } = {}) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(HOW_TO_GET_CHROMIUM);
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      webGl ? '--enable-unsafe-swiftshader' : '--disable-3d-apis',
      // Hinting, which each Linux sets its own way, changes how wide a text is.
      '--font-render-hinting=none',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
