// Stands in for the `electron` module, whose runtime a test may not download. It records what the shell asks of it.
import type * as Electron from 'electron';
import { EventEmitter } from 'node:events';
import { readFile } from 'node:fs/promises';

export const record = {
  isFirstInstance: true,
  lockData: undefined as unknown,
  about: undefined as Electron.AboutPanelOptionsOptions | undefined,
  /** What follows `loadURL`. On Wayland, `ready-to-show` may not. */
  loadEvents: ['ready-to-show', 'did-finish-load'],
  exitCode: undefined as number | undefined,
  schemes: [] as Electron.CustomScheme[],
  schemeHandlers: new Map<string, (request: Request) => Response | Promise<Response>>(),
  ipcHandlers: new Map<string, Parameters<Electron.IpcMain['handle']>[1]>(),
  menu: [] as Parameters<typeof Electron.Menu.buildFromTemplate>[0],
  errorBoxes: [] as string[],
  /** What the user picks in the next open dialog. */
  filesToPick: [] as string[],
  requestFilter: undefined as unknown,
  onRequest: undefined as unknown,
  onPermission: undefined as Parameters<Electron.Session['setPermissionRequestHandler']>[0] | undefined,
};

let isReady = false;
const { promise: ready, resolve } = Promise.withResolvers<undefined>();

/** As in Electron, this happens only once the main module has finished. */
export function becomeReady() {
  isReady = true;
  resolve(undefined);
}

function onlyWhenReady(what: string, wanted = true) {
  if (isReady !== wanted) throw new Error(`${what} must be used ${wanted ? 'after' : 'before'} the app is ready.`);
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready,
  requestSingleInstanceLock: (data) => ((record.lockData = data), record.isFirstInstance),
  setAboutPanelOptions: (options) => void (record.about = options),
  exit: (code) => void (record.exitCode = code),
  quit() {
    let prevented = false;
    app.emit('will-quit', { preventDefault: () => (prevented = true) });
    if (!prevented) record.exitCode = 0;
  },
} satisfies Partial<Electron.App>);

class WebContents extends EventEmitter implements Pick<Electron.WebContents, 'setWindowOpenHandler' | 'reload'> {
  mainFrame = { url: 'about:blank' };
  openHandler?: Parameters<Electron.WebContents['setWindowOpenHandler']>[0];
  reloads = 0;

  setWindowOpenHandler(handler: NonNullable<typeof this.openHandler>) {
    this.openHandler = handler;
  }

  reload() {
    this.reloads++;
  }
}

export class BrowserWindow
  extends EventEmitter
  implements Pick<Electron.BrowserWindow, 'loadURL' | 'show' | 'focus' | 'isMinimized' | 'restore' | 'close'>
{
  static open: BrowserWindow[] = [];
  readonly options: Electron.BrowserWindowConstructorOptions;
  readonly webContents = new WebContents();
  timesShown = 0;
  timesFocused = 0;

  constructor(options: Electron.BrowserWindowConstructorOptions) {
    super();
    onlyWhenReady('BrowserWindow');
    this.options = options;
    BrowserWindow.open.push(this);
  }

  async loadURL(url: string) {
    this.webContents.mainFrame.url = url;
    for (const event of record.loadEvents) (event === 'ready-to-show' ? this : this.webContents).emit(event);
  }

  show = () => void this.timesShown++;
  focus = () => void this.timesFocused++;
  isMinimized = () => false;
  restore = () => undefined;

  close() {
    BrowserWindow.open = BrowserWindow.open.filter((window) => window !== this);
    this.emit('closed');
    if (BrowserWindow.open.length === 0) app.emit('window-all-closed');
  }
}

export const ipcMain = {
  handle: (channel, handler) => void record.ipcHandlers.set(channel, handler),
} satisfies Partial<Electron.IpcMain>;

export const protocol = {
  registerSchemesAsPrivileged: (schemes) => (
    onlyWhenReady('registerSchemesAsPrivileged', false),
    void (record.schemes = schemes)
  ),
  handle: (scheme, handler) => (onlyWhenReady('protocol.handle'), void record.schemeHandlers.set(scheme, handler)),
} satisfies Partial<Electron.Protocol>;

export const net = {
  fetch: async (url) => new Response(await readFile(new URL(String(url)))),
} satisfies Partial<Electron.Net>;

export const session = {
  defaultSession: {
    webRequest: {
      onBeforeRequest: (filter: unknown, listener: unknown) =>
        Object.assign(record, { requestFilter: filter, onRequest: listener }),
    },
    ...({
      setPermissionRequestHandler: (handler) => void (record.onPermission = handler),
      setPermissionCheckHandler: () => undefined,
      setSpellCheckerEnabled: () => undefined,
    } satisfies Partial<Electron.Session>),
  },
};

export const dialog = {
  showErrorBox: (_title, text) => void record.errorBoxes.push(text),
  showMessageBoxSync: () => 0,
  showOpenDialog: async () => ({ canceled: record.filesToPick.length === 0, filePaths: record.filesToPick.splice(0) }),
} satisfies Partial<Electron.Dialog>;

export const Menu = {
  buildFromTemplate: (template) => template as unknown as Electron.Menu,
  setApplicationMenu: (menu) => void (record.menu = menu as unknown as typeof record.menu),
} satisfies Partial<typeof Electron.Menu>;
