// Electron's entry. One process serves every workspace, with one window for each.
import { app } from 'electron';
import { declareAppScheme, serveAppOffline } from './app-protocol.ts';
import { askForWorkspace, installMenu } from './menu.ts';
import { requestedWorkspaces } from './requested-workspaces.ts';
import { answerCalls, showWorkspaces, windowsSettled } from './windows.ts';

function finishBeforeQuitting(): void {
  app.on('window-all-closed', () => app.quit());
  // Every time, or asking twice would quit while runs are being stored.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void windowsSettled().then(() => app.exit(0));
  });
}

// Each window asks for the sandbox itself. `app.enableSandbox()` would undo the --no-sandbox that an AppImage needs.
function start(requested: string[]): void {
  let openedAtLaunch: string[] | null = [];
  declareAppScheme();
  finishBeforeQuitting();
  app.on(
    'second-instance',
    (_event, _argv, _folder, data) =>
      void app.whenReady().then(() => showWorkspaces((data as { files: string[] }).files)),
  );
  // macOS sends a double-clicked file this way, at launch before the app is ready.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    if (openedAtLaunch) openedAtLaunch.push(file);
    else void showWorkspaces([file]);
  });
  // Not awaited: Electron becomes ready only after this module has finished.
  void app.whenReady().then(async () => {
    serveAppOffline();
    answerCalls();
    installMenu();
    const first = openedAtLaunch?.length ? openedAtLaunch : requested;
    openedAtLaunch = null;
    // A workspace that will not open must not lock the user out of the others.
    let shown: boolean | null = await showWorkspaces(first);
    while (shown === false) shown = await askForWorkspace();
    if (!shown) app.quit();
  });
}

const files = requestedWorkspaces();
if (app.requestSingleInstanceLock({ files })) start(files);
else app.quit();
