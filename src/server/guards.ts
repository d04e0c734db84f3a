import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** Who may use a server. docs/privacy.md describes it for users. */
export interface Access {
  secret(): string;
  /** Names of this machine besides `localhost`. One that starts with a dot covers its subdomains. */
  hosts: readonly string[];
}

/** Over HTTP/2, which Vite speaks with a certificate, the header has another name. */
const hostOf = ({ headers }: IncomingMessage): string =>
  String(headers.host ?? headers[':authority'] ?? '').toLowerCase();

/** Any other name is a site that has pointed its DNS here. An address cannot be pointed anywhere. */
export function hostRefusal(request: IncomingMessage, { hosts }: Access): string | undefined {
  const [, address, name = ''] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(hostOf(request)) ?? [];
  const covers = (allowed: string): boolean => (allowed[0] === '.' ? `.${name}`.endsWith(allowed) : name === allowed);
  const isOurs = isIP(address ?? name) || ['.localhost', ...hosts].some((each) => covers(each.toLowerCase()));
  return isOurs ? undefined : 'This server does not answer to that host name.';
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** A browser names the origin of every socket, and of every request that another origin could read. */
export function panelRefusal(request: IncomingMessage, access: Access, secret: string): string | undefined {
  const { origin, upgrade } = request.headers;
  const isOwnOrigin = origin === undefined ? !upgrade : origin.replace(/^https?:\/\//, '') === hostOf(request);
  if (!isOwnOrigin) return 'Only the panel’s own origin may inspect.';
  return timingSafeEqual(digest(secret), digest(access.secret())) ? undefined : 'The secret is missing or wrong.';
}

/** The panel shows a page's URL and keeps settings by it, so a page may not claim another site's. */
export function mayClaim(origin: string, url: string): boolean {
  if (!URL.canParse(url)) return false;
  const claimed = new URL(url);
  return !/^https?:/.test(claimed.origin) || claimed.origin === origin;
}
