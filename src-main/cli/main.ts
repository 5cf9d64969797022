import { CommanderError } from 'commander';
import { toErrorData } from '#shared/errors.ts';
import { printable } from './command.ts';
import { createProgram } from './program.ts';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

function exitStatusOf(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const { code, message } = toErrorData(error);
  console.error(`sawfold: ${printable(message)}`);
  return code === 'bad-input' || code === 'not-found' ? EXIT_BAD_INPUT : EXIT_FAILED;
}

// A reader such as `head` may leave early, and a terminal may close while runs are still being stored.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = EXIT_FAILED;
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitStatusOf(error);
}
