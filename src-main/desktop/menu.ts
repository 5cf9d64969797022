import { app, dialog, Menu, type MenuItemConstructorOptions } from 'electron';
import { WORKSPACE_EXTENSION } from '#shared/api/workspace.ts';
import { APP_VERSION, ICON_FILE } from '../installation.ts';
import { showWorkspaces } from './windows.ts';

/** Gives whether a window is open afterwards, or null if the user cancelled. */
export async function askForWorkspace(): Promise<boolean | null> {
  const filters = [{ name: 'Sawfold workspaces', extensions: [WORKSPACE_EXTENSION.slice(1)] }];
  const { filePaths } = await dialog.showOpenDialog({ title: 'Open a workspace', filters, properties: ['openFile'] });
  return filePaths.length > 0 ? showWorkspaces(filePaths) : null;
}

export function installMenu(): void {
  // On Linux the panel shows only what is given here.
  app.setAboutPanelOptions({ applicationName: 'Sawfold', applicationVersion: APP_VERSION, iconPath: ICON_FILE });
  const onMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    ...(onMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        { label: 'Open a Workspace in a New Window…', accelerator: 'CmdOrCtrl+O', click: () => void askForWorkspace() },
        { type: 'separator' },
        { role: 'close' },
        ...(onMac ? [] : [{ role: 'quit' } as const]),
      ],
    },
    // On a Mac, copy and paste work only through this menu.
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        { role: 'reload' },
        { type: 'separator' },
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    ...(onMac ? [] : [{ label: '&Help', submenu: [{ role: 'about' } as const] }]),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
