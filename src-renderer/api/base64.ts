// Files cross the contract as base64. Neither direction holds up the page for long.

/** A multiple of four, so that each part decodes alone. */
const CHARACTERS_AT_ONCE = 2 ** 21;

export function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      const url = reader.result as string;
      resolve(blob.size === 0 ? '' : url.slice(url.indexOf(',') + 1));
    };
    reader.onerror = () => reject(new Error('It cannot be read. If it is a folder, choose the files in it.'));
    reader.readAsDataURL(blob.slice());
  });
}

export async function blobOf(base64: string): Promise<Blob> {
  const parts: Blob[] = [];
  for (let from = 0; from < base64.length; from += CHARACTERS_AT_ONCE) {
    if (from > 0) await new Promise((resolve) => setTimeout(resolve));
    const letters = atob(base64.slice(from, from + CHARACTERS_AT_ONCE));
    const bytes = new Uint8Array(letters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
    parts.push(new Blob([bytes]));
  }
  return new Blob(parts);
}
