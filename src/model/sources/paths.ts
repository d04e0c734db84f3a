import type { Position } from '../../protocol/stack.ts';
import { resolveUrl, withoutQuery } from '../urls.ts';
import type { Place } from './place.ts';

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The original where there is one, and else the place in the script. */
export const shownPosition = (place: Position & Pick<Place, 'original'>): Position => place.original ?? place;

/** Such as `src/app.ts:3:14`, under the name that the caller has for the file. */
export function describePlace(file: string, place: Position & Pick<Place, 'original'>): string {
  const { line, column } = shownPosition(place);
  return `${file}:${line}:${column}`;
}

export const fileNameOf = (url: string): string => unescaped(withoutQuery(url).split(/[/\\]/).at(-1)!) || '(index)';

export const isAbsolutePath = (path: string): boolean => /^(?:\/|[a-z]:\/)/i.test(path);

/**
 * The likely path of a place's file: from the project's folder, or absolute where the map or a dev server says so. It
 * never begins with two slashes, which Windows would take for another machine.
 */
export function projectPath({ url, original, base }: Position & Pick<Place, 'original' | 'base'>): string {
  const named = (original?.url ?? url).replaceAll('\\', '/');
  if (/^[a-z]:\//i.test(named)) return named;
  const ofWebpack = /^webpack[\w-]*:\/\/[^/]*\/+(?:\.\/)?([^?]*)/.exec(named)?.[1];
  if (ofWebpack !== undefined) return ofWebpack;
  const address = resolveUrl(named, base);
  if (!URL.canParse(address)) return address.replace(/^\/+/, '');
  const { protocol, pathname } = new URL(address);
  const path = unescaped(pathname).replaceAll('\\', '/').replace(/^\/+/, '');
  const absolute = protocol === 'file:' ? path : /^@fs\/+(.*)/.exec(path)?.[1];
  if (absolute !== undefined) return isAbsolutePath(absolute) ? absolute : `/${absolute}`;
  return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}
