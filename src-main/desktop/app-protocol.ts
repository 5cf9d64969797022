// The window's files come from a scheme of our own. Unlike file://, it has an origin, and reaches nothing else.
import { net, protocol, session } from 'electron';
import { isAbsolute, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONTENT_SECURITY_POLICY } from '#shared/api/content-security-policy.ts';
import { RENDERER_FOLDER } from '../installation.ts';

const SCHEME = 'sawfold';
const APP_ROOT = `${SCHEME}://app/`;
export const PAGE_URL = `${APP_ROOT}index.html`;

/** For the copy buttons. */
const ALLOWED_PERMISSION = 'clipboard-sanitized-write';
const NETWORK_URLS = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];

export function isOurPage(url: string): boolean {
  return url.split('#')[0] === PAGE_URL;
}

/** Must be called before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

async function serveFile({ url }: { url: string }): Promise<Response> {
  try {
    const file = join(RENDERER_FOLDER, decodeURIComponent(new URL(url).pathname));
    const within = relative(RENDERER_FOLDER, file);
    if (!url.startsWith(APP_ROOT) || within.startsWith('..') || isAbsolute(within))
      return new Response(null, { status: 403 });
    const found = await net.fetch(pathToFileURL(file).href);
    const headers = new Headers(found.headers);
    headers.set('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    return new Response(found.body, { status: found.status, headers });
  } catch {
    return new Response(null, { status: 404 });
  }
}

export function serveAppOffline(): void {
  protocol.handle(SCHEME, serveFile);
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest({ urls: NETWORK_URLS }, (_, answer) => answer({ cancel: true }));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(permission === ALLOWED_PERMISSION));
  defaultSession.setPermissionCheckHandler((_, permission) => permission === ALLOWED_PERMISSION);
  // Chromium would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
}
