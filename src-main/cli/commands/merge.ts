import type { Command } from 'commander';
import { mergeWorkspaces } from '../../services/workspaces/index.ts';
import { inWorkspace, print } from '../command.ts';
import { mergeResultText } from '../text/merge-result.ts';

export function addMergeCommand(program: Command): void {
  program
    .command('merge')
    .description("bring shards, a job folder or a colleague's workspace into this workspace")
    .argument('<file...>', 'workspaces or job folders, which are left as they are')
    .action((files: string[], _options: unknown, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const result = mergeWorkspaces(store, files);
        print(command, result, () => mergeResultText(result));
      }),
    );
}
