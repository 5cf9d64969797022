// Changes to many solutions at once. Each says what it did, and either asks first or can be undone.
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

function labelledText(count: number, label: Label, on: boolean): string {
  const solutions = counted(count, 'solution');
  if (label.kind === 'star') return `${on ? 'Starred' : 'Unstarred'} ${solutions}.`;
  if (label.kind === 'tag')
    return on ? `Tagged ${solutions} “${label.name}”.` : `Took the tag “${label.name}” off ${solutions}.`;
  return on ? `Added ${solutions} to “${label.name}”.` : `Took ${solutions} out of “${label.name}”.`;
}

/** Gives whether it worked. */
export async function labelSolutions(ids: number[], label: Label, on: boolean): Promise<boolean> {
  const change = await runCommand('library.label', { ids, label, on });
  if (!change) return false;
  const { changed } = change;
  const undo = { label: 'Undo', run: () => runCommand('library.undoLabel', { ...change, label, on }) };
  notify(labelledText(changed.length, label, on), changed.length > 0 ? undo : undefined);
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
