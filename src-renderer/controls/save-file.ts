const MEDIA_TYPES: Readonly<Record<string, string>> = {
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
  png: 'image/png',
  svg: 'image/svg+xml',
  zip: 'application/zip',
};
const LONGEST_STEM = 100;
const DOWNLOAD_GRACE_MS = 60_000;
/** Over 300 dpi at the width of a printed page. */
const PNG_LONG_SIDE = 2400;

/** A name that every file system takes, from any title. */
export function fileNameOf(title: string, extension: string): string {
  const stem = title
    .replaceAll('−', '-')
    .replace(/[^\p{L}\p{N}_-]+/gu, '-')
    .replace(/^-+|-+$/g, '');
  return `${[...stem].slice(0, LONGEST_STEM).join('') || 'sawfold'}.${extension}`;
}

/** Hands a file to the browser's, or the desktop app's, own way of saving. */
export function saveFile(name: string, content: BlobPart): void {
  const type = MEDIA_TYPES[name.split('.').pop() ?? ''] ?? 'application/octet-stream';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = PNG_LONG_SIDE / Math.max(image.width, image.height);
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

/** The SVG must state its width and height. */
export async function saveFigure(title: string, svg: string, format: 'svg' | 'png'): Promise<void> {
  saveFile(fileNameOf(title, format), format === 'svg' ? svg : await pngOf(svg));
}
