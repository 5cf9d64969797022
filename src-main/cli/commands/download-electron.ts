import type { Command } from 'commander';
import { SawfoldError } from '#shared/errors.ts';
import { print } from '../command.ts';
import { fetchRuntime } from '../desktop-window.ts';
import { installedRuntime } from '../electron-runtime.ts';

export function addDownloadElectronCommand(program: Command): void {
  program
    .command('download-electron')
    .description('download the runtime for the desktop window, unless it is here already')
    .action(async (_, command: Command) => {
      const runtime = installedRuntime() ?? (await fetchRuntime());
      if (!runtime) throw new SawfoldError('failed', 'The download was stopped.');
      print(command, { runtime }, () => `Electron is at ${runtime}\nOpen the window with: sawfold`);
    });
}
