import { failureReply, type MethodName, type OutputOf, type Reply } from '#shared/api/contract.ts';
import { rememberedThreads } from '../services/window-threads.ts';
import type { WorkbenchOptions } from '../services/workbench.ts';
import { rememberWorkspace } from '../services/workspaces/index.ts';
import { openHost, type Host } from './host.ts';

const OPEN = 'workspace.open' satisfies MethodName;
const SET_THREADS = 'settings.setThreads' satisfies MethodName;

/** A host that follows `workspace.open` to another workspace. If that one fails to open, it stays where it is. */
export async function openMovingHost(options: WorkbenchOptions): Promise<Host> {
  /** A number from the command line holds until the user sets another. */
  let { threads } = options;
  const openAt = (file: string): Promise<Host> =>
    openHost({ ...options, file, threads: threads ?? rememberedThreads() });
  let host = await openAt(options.file);
  rememberWorkspace(host.file);
  /** Moves and the final close take turns. */
  let lastMove: Promise<unknown> = Promise.resolve();

  async function move(inputJson: string): Promise<string> {
    const text = await host.call(OPEN, inputJson);
    const reply = JSON.parse(text) as Reply;
    const file = reply.ok ? (reply.value as OutputOf<typeof OPEN>).file : host.file;
    if (file === host.file) return text;
    const previous = host;
    host = await openAt(file);
    rememberWorkspace(file);
    await previous.close();
    return text;
  }

  return {
    get file() {
      return host.file;
    },
    call(method, inputJson) {
      if (method === SET_THREADS) threads = undefined;
      if (method !== OPEN) return host.call(method, inputJson);
      const moved = lastMove.then(() => move(inputJson)).catch(failureReply);
      lastMove = moved;
      return moved;
    },
    close: () => lastMove.then(() => host.close()),
  };
}
