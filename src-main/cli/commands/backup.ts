import type { Command } from 'commander';
import { backUp } from '../../services/workspaces/index.ts';
import { inWorkspace, print } from '../command.ts';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('copy the workspace as it is now, even while runs go on')
    .argument('<file>', 'the new file, which is itself a workspace')
    .action((file: string, _options: unknown, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const backup = backUp(store, file);
        print(command, backup, () => `Backed up ${store.file} to ${backup.file}`);
      }),
    );
}
