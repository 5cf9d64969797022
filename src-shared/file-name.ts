const LONGEST_STEM = 100;

/** A name that every file system takes, from any title. */
export function fileNameOf(title: string, extension: string): string {
  const stem = title
    .replaceAll('−', '-')
    .replace(/[^\p{L}\p{N}_-]+/gu, '-')
    .replace(/^-+|-+$|-+(?=_)/g, '');
  return `${[...stem].slice(0, LONGEST_STEM).join('') || 'sawfold'}.${extension}`;
}
