import { badInput } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.maxFileBytes) return;
  throw badInput(`The file is larger than ${LIMITS.maxFileBytes / 2 ** 20} MiB, which is the limit. Split it.`);
}
