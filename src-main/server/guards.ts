import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port, since an SSH tunnel may arrive from another. A foreign name means DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/;

/** Whether the request was addressed to this machine, by a program or by our own page. */
export function isFromHere({ headers: { host, origin } }: IncomingMessage): boolean {
  return host !== undefined && LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}

export function isSecret(offered: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(offered ?? ''), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
