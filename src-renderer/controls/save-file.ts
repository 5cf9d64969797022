export { fileNameOf } from '#shared/file-name.ts';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
  pdf: 'application/pdf',
  png: 'image/png',
  svg: 'image/svg+xml',
  zip: 'application/zip',
};
const DOWNLOAD_GRACE_MS = 60_000;

/** Hands a file to the browser's, or the desktop app's, own way of saving. */
export function saveFile(name: string, content: BlobPart): void {
  const type = MEDIA_TYPES[name.split('.').pop() ?? ''] ?? 'application/octet-stream';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}
