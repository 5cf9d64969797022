// Electron's entry. One process serves every workspace, with one window for each.
import { app } from 'electron';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { WORKSPACE_EXTENSION } from '#shared/api/workspace.ts';
import { DEFAULT_WORKSPACE } from '../services/workspaces/index.ts';
import { declareAppScheme, serveAppOffline } from './app-protocol.ts';
import { askForWorkspace, installMenu } from './menu.ts';
import { answerCalls, showWorkspace, windowsSettled } from './windows.ts';

/** From --workspace, or from a file that was double-clicked. Chromium's own switches are passed over. */
function requestedWorkspace(): string {
  const options = { workspace: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options, strict: false });
  const named =
    typeof values.workspace === 'string'
      ? values.workspace
      : positionals.find((word) => word.endsWith(WORKSPACE_EXTENSION));
  return resolve(named ?? DEFAULT_WORKSPACE);
}

function finishBeforeQuitting(): void {
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void windowsSettled().then(() => app.exit(0));
  });
}

function start(firstWorkspace: string): void {
  let workspace: string | null = firstWorkspace;
  declareAppScheme();
  app.enableSandbox();
  finishBeforeQuitting();
  app.on(
    'second-instance',
    (_event, _argv, _folder, data) => void app.whenReady().then(() => showWorkspace((data as { file: string }).file)),
  );
  // macOS sends a double-clicked file this way, at launch before the app is ready.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    if (workspace === null) void showWorkspace(file);
    else workspace = file;
  });
  // Not awaited: Electron becomes ready only after this module has finished.
  void app.whenReady().then(async () => {
    serveAppOffline();
    answerCalls();
    installMenu();
    const first = workspace ?? firstWorkspace;
    workspace = null;
    // A workspace that will not open must not lock the user out of the others.
    let shown: boolean | null = await showWorkspace(first);
    while (shown === false) shown = await askForWorkspace();
    if (!shown) app.quit();
  });
}

const file = requestedWorkspace();
if (app.requestSingleInstanceLock({ file })) start(file);
else app.quit();
