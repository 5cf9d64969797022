// Files that a command reads or writes, with the system's faults put in words.
import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { badInput, messageOf, SawfoldError } from '#shared/errors.ts';
import { checkFileSize } from '#shared/formats/files/file-size.ts';

const USER_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'its name is too long',
};

function explained(error: unknown, failure: string): SawfoldError {
  if (error instanceof SawfoldError) return error;
  const fault = USER_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
  return new SawfoldError(fault ? 'bad-input' : 'failed', `${failure}: ${fault ?? messageOf(error)}.`);
}

/** "-" is the standard input, whose size is known only as it comes. */
export async function readInput(file: string): Promise<Buffer> {
  try {
    if (file !== '-') checkFileSize(statSync(file).size);
    const parts: Buffer[] = [];
    let size = 0;
    for await (const part of file === '-' ? process.stdin : createReadStream(file)) {
      checkFileSize((size += part.length));
      parts.push(part);
    }
    return Buffer.concat(parts);
  } catch (error) {
    throw explained(error, `${file} cannot be read`);
  }
}

/** Call it before long work too, so that a bad path is known at once. */
export function checkOutput(file: string, workspace: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw badInput(`${file} is not a file, and will not be replaced by one.`);
    const inUse = ['', '-wal', '-shm', '-journal'].map((suffix) =>
      statSync(workspace + suffix, { throwIfNoEntry: false }),
    );
    if (existing && inUse.some((one) => one?.ino === existing.ino && one.dev === existing.dev)) {
      throw badInput(`${file} holds the workspace itself, and will not be replaced.`);
    }
    // The dot makes sure that it is a folder.
    accessSync(`${dirname(file)}/.`, constants.W_OK);
  } catch (error) {
    throw explained(error, `${file} cannot be written`);
  }
}

/** The file is whole or as it was, whatever happens meanwhile. */
export async function writeOutput(file: string, bytes: Uint8Array, workspace: string): Promise<void> {
  checkOutput(file, workspace);
  try {
    await writeFileAtomic(file, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    throw explained(error, `${file} cannot be written`);
  }
}
