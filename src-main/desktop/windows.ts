import { BrowserWindow, dialog, ipcMain } from 'electron';
import { existsSync, realpathSync } from 'node:fs';
import { messageOf } from '#shared/errors.ts';
import { ICON_FILE, PRELOAD_FILE } from '../installation.ts';
import type { Host } from '../host/host.ts';
import { openMovingHost } from '../host/moving-host.ts';
import { isOurPage, PAGE_URL } from './app-protocol.ts';
import { CALL_CHANNEL } from './channels.ts';
import { localPath } from './requested-workspaces.ts';

/** Electron has room for about 125 WebAssembly memories. Each thread needs one, and so do replays and other windows. */
const MOST_THREADS = 96;

const hosts = new Map<BrowserWindow, Host>();
/** Windows open and close in turn, so that two quick starts on one workspace make one window. */
let lastChange: Promise<unknown> = Promise.resolve();

/** Resolves when every window that has closed has also stored its finished runs. */
export function windowsSettled(): Promise<unknown> {
  return lastChange;
}

/** The one way from a page into the main process. */
export function answerCalls(): void {
  ipcMain.handle(CALL_CHANNEL, ({ sender, senderFrame }, method: unknown, inputJson: unknown) => {
    const host = [...hosts].find(([window]) => window.webContents === sender)?.[1];
    if (!host || senderFrame !== sender.mainFrame || !isOurPage(senderFrame.url))
      throw new Error('This page may not call Sawfold.');
    if (typeof method !== 'string' || typeof inputJson !== 'string') throw new Error('A call is two strings.');
    return host.call(method, inputJson);
  });
}

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    show: false,
    icon: ICON_FILE,
    webPreferences: {
      preload: PRELOAD_FILE,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  // On Wayland the first may never come, so the end of loading shows the window too, even if it failed.
  let shown = false;
  const showOnce = (): void => {
    if (!shown) window.show();
    shown = true;
  };
  window.once('ready-to-show', showOnce);
  webContents.once('did-finish-load', showOnce).once('did-fail-load', showOnce);
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // A reload is a navigation too, and is the only one allowed.
  webContents.on('will-navigate', (event) => isOurPage(event.url) || event.preventDefault());
  // A browser would ask. Without this, a page with unsaved edits would silently refuse to close.
  webContents.on('will-prevent-unload', (event) => {
    const buttons = ['Stay', 'Leave'];
    const choice = dialog.showMessageBoxSync(window, {
      type: 'question',
      message: 'Leave without saving your edits?',
      buttons,
      cancelId: 0,
    });
    if (buttons[choice] === 'Leave') event.preventDefault();
  });
  // Runs go on in the main process, and a new page catches up with them.
  webContents.on('render-process-gone', (_, { reason }) => ['crashed', 'oom'].includes(reason) && webContents.reload());
  return window;
}

async function show(file: string): Promise<void> {
  const realFile = existsSync(file) ? realpathSync(file) : file;
  const open = [...hosts].find(([, host]) => host.file === realFile)?.[0];
  if (open) {
    if (open.isMinimized()) open.restore();
    return open.focus();
  }
  const host = await openMovingHost({ file, mostThreads: MOST_THREADS });
  const window = createWindow();
  hosts.set(window, host);
  window.once('closed', () => {
    hosts.delete(window);
    lastChange = lastChange.then(() => host.close()).catch(showFailure);
  });
  await window.loadURL(PAGE_URL);
}

function showFailure(error: unknown): void {
  dialog.showErrorBox('Sawfold', messageOf(error));
}

/** Brings up each workspace's window, opening one if it has none. Gives whether any window is open afterwards. */
export async function showWorkspaces(names: readonly string[]): Promise<boolean> {
  for (const name of names) lastChange = lastChange.then(() => show(localPath(name))).catch(showFailure);
  await lastChange;
  return hosts.size > 0;
}
