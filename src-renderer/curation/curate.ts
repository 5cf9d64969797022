// Changes to many solutions at once. Each says what it did, and either asks first or can be undone.
import type { InputOf } from '#shared/api/contract.ts';
import type { Label } from '#shared/api/library.ts';
import { counted } from '#shared/text.ts';
import { runCommand } from '../api/use-command.ts';
import { askToConfirm, notify } from '../controls/feedback.ts';

export async function keepSolutions(ids: number[]): Promise<void> {
  const result = await runCommand('library.keep', { ids });
  if (!result) return;
  const known = ids.length - result.added;
  notify(`Added ${counted(result.added, 'solution')} to the library.${known > 0 ? ` It had ${known} already.` : ''}`);
}

function labelledText(count: number, labels: readonly Label[], on: boolean): string {
  const solutions = counted(count, 'solution');
  const [{ kind }] = labels;
  const names = new Intl.ListFormat('en-GB').format(
    labels.map((label) => (label.kind === 'star' ? '' : `“${label.name}”`)),
  );
  if (kind === 'star') return `${on ? 'Starred' : 'Unstarred'} ${solutions}.`;
  if (kind === 'collection') return on ? `Added ${solutions} to ${names}.` : `Took ${solutions} out of ${names}.`;
  return on
    ? `Tagged ${solutions} ${names}.`
    : `Took the tag${labels.length > 1 ? 's' : ''} ${names} off ${solutions}.`;
}

/** Gives whether it worked. Several labels are of one kind, and are undone as one. */
export async function labelSolutions(ids: number[], wanted: Label | Label[], on: boolean): Promise<boolean> {
  const labels = [wanted].flat();
  const changes: InputOf<'library.undoLabel'>[] = [];
  for (const label of labels) {
    const change = await runCommand('library.label', { ids, label, on });
    if (!change) return false;
    changes.unshift({ ...change, label, on });
  }
  async function undo(): Promise<void> {
    for (const change of changes) await runCommand('library.undoLabel', change);
  }
  const count = new Set(changes.flatMap(({ changed }) => changed)).size;
  notify(labelledText(count, labels, on), count > 0 ? { label: 'Undo', run: undo } : undefined);
  return true;
}

export async function removeSolutions(ids: number[]): Promise<void> {
  const sure = await askToConfirm({
    title: `Remove ${counted(ids.length, 'solution')} from the library?`,
    text: 'Names, stars, tags, notes and citations are deleted for good. A fold that one of your experiments found stays in the gallery; any other is deleted too.',
    confirm: 'Remove',
    danger: true,
  });
  if (sure) await runCommand('library.remove', { ids });
}
