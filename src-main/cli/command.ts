// What every command shares: the global options, the workspace, and how results are printed.
import { InvalidArgumentError, type Command } from 'commander';
import { parseInput, wholeNumber } from '#shared/schemas.ts';
import { LIMITS } from '#shared/limits.ts';
import { withWorkbench, type Workbench, type WorkbenchOptions } from '../services/workbench.ts';

export interface GlobalOptions {
  workspace: string;
  json?: boolean;
  /** Set by the commands that solve. */
  threads?: number;
}

export function workbenchOptions(command: Command): WorkbenchOptions {
  const { workspace, threads } = command.optsWithGlobals<GlobalOptions>();
  return { file: workspace, threads };
}

export function inWorkspace<Result>(
  command: Command,
  work: (workbench: Workbench) => Result | Promise<Result>,
): Promise<Result> {
  return withWorkbench(workbenchOptions(command), work);
}

/** Users' text may hold escape sequences, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');
}

/** A command's one write to stdout: the value with `--json`, and otherwise the readable form. */
export function print(command: Command, value: unknown, readable: () => string): void {
  console.log(command.optsWithGlobals<GlobalOptions>().json ? JSON.stringify(value) : printable(readable()));
}

/** An option's parser. It takes 1e6 and a typeset minus, and leaves ranges to the contract's schemas. */
export function numberArgument(text: string): number {
  const plain = text.trim().replace(/^[−–]/, '-');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) throw new InvalidArgumentError('It is not a number.');
  return Number(plain);
}

export function addThreadsOption(command: Command): Command {
  return command.option('--threads <n>', 'worker threads (default: one for each core)', (text) =>
    parseInput(wholeNumber('The number of threads', 1, LIMITS.maxThreads), numberArgument(text)),
  );
}

/** Calls back on Ctrl-C or a polite kill, in place of dying. Returns the undo. */
export function onStopSignal(stop: () => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, stop);
  return () => signals.forEach((signal) => process.off(signal, stop));
}

/** An option's parser. Giving the option again adds to its list. */
export function listOf<Item>(parse: (text: string) => Item[]): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => {
    const items = parse(text);
    if (items.length === 0) throw new InvalidArgumentError('The list is empty.');
    return [...earlier, ...items];
  };
}

export function words(text: string): string[] {
  return text.split(',').flatMap((word) => word.trim() || []);
}
