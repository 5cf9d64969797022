import type { Command } from 'commander';
import open from 'open';
import type { Transport } from '#shared/api/contract.ts';
import { parseInput, wholeNumber } from '#shared/schemas.ts';
import { startServer, type LoopbackServer } from '../../server/server.ts';
import { openMovingHost } from '../../host/moving-host.ts';
import { addThreadsOption, numberArgument, onStopSignal, print, workbenchOptions } from '../command.ts';
import { showDesktopWindow } from '../desktop-window.ts';

interface ServeOptions {
  port?: number;
  open: boolean;
}

const ANY_PORT = 0;
/** A browser keeps the theme and Explore's tables for each port, so a start tries the same one as the last. */
const USUAL_PORT = 20140;

function hasDisplay(): boolean {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function listen(call: Transport, port: number | undefined, opensBrowser: boolean): Promise<LoopbackServer> {
  if (port !== undefined || !opensBrowser) return startServer(call, port ?? ANY_PORT);
  return startServer(call, USUAL_PORT).catch(() => startServer(call, ANY_PORT));
}

/** Serves the workbench until Ctrl-C. */
async function serveWorkbench(command: Command, options: ServeOptions): Promise<void> {
  const opensBrowser = options.open && hasDisplay();
  const host = await openMovingHost(workbenchOptions(command));
  try {
    const server = await listen(host.call, options.port, opensBrowser);
    const stopped = new Promise<void>((resolve) => onStopSignal(resolve));
    print(
      command,
      { url: server.url },
      () => `Sawfold is at ${server.url}\nWorkspace: ${host.file}\nPress Ctrl-C to stop.`,
    );
    if (opensBrowser) {
      await open(server.launchUrl).catch(() => console.error('No browser could be started. Open the address above.'));
    }
    await stopped;
    await server.close();
  } finally {
    await host.close();
  }
}

/** `sawfold` with no command: the Electron window, or else the same workbench in a browser. */
export async function openWorkbench(command: Command): Promise<void> {
  if (hasDisplay()) {
    const obstacle = await showDesktopWindow(workbenchOptions(command).file);
    if (obstacle === null) return;
    console.error(`${obstacle}, so the workbench opens in your browser.`);
  } else {
    console.error('There is no display for a window, so open this address in a browser.');
  }
  await serveWorkbench(command, { open: true });
}

export function addServeCommand(program: Command): void {
  addThreadsOption(program.command('serve'))
    .description('open the workbench in a browser, on this machine only')
    .option('--port <n>', 'the port on 127.0.0.1 (default: a free one)', (text) =>
      parseInput(wholeNumber('The port', 0, 65535), numberArgument(text)),
    )
    .option('--no-open', 'print the address without starting a browser')
    .action((options: ServeOptions, command: Command) => serveWorkbench(command, options));
}
