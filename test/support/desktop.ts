import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, vi } from 'vitest';
import { callThrough } from '#shared/api/contract.ts';
import type * as StandIn from './electron-stand-in.ts';

export const CHECKOUT = join(import.meta.dirname, '../..');

/** Starts the built main bundle of an app folder against a fresh stand-in for Electron. */
export async function startDesktop(
  args: string[],
  { folder = CHECKOUT, prepare = (_: typeof StandIn.record): unknown => _ } = {},
) {
  const { main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  vi.resetModules();
  const electron: typeof StandIn = await import('./electron-stand-in.ts');
  prepare(electron.record);
  process.argv = ['electron', folder, ...args];
  await import(join(folder, main));
  electron.becomeReady();

  /** The API as a window's page has it, through the built preload script. */
  function pageOf({ options, webContents }: StandIn.BrowserWindow, senderFrame: unknown = webContents.mainFrame) {
    const world = {};
    const sandboxedElectron = {
      contextBridge: { exposeInMainWorld: (name, value) => (world[name] = value) },
      ipcRenderer: {
        invoke: async (channel, ...values) =>
          electron.record.ipcHandlers.get(channel)!(
            { sender: webContents, senderFrame } as never,
            ...structuredClone(values),
          ),
      },
    };
    const require = (name) =>
      name === 'electron' ? sandboxedElectron : expect.fail(`A sandboxed preload cannot load ${name}.`);
    runInNewContext(readFileSync(options.webPreferences!.preload!, 'utf8'), { require });
    return callThrough(world['sawfold'].call);
  }

  return {
    ...electron,
    pageOf,
    async windows(count: number) {
      await expect
        .poll(() => electron.BrowserWindow.open.filter(({ timesShown }) => timesShown > 0).length)
        .toBe(count);
      return electron.BrowserWindow.open;
    },
    async closeAll() {
      for (const window of electron.BrowserWindow.open) window.close();
      await expect.poll(() => electron.record.exitCode).toBe(0);
    },
  };
}
