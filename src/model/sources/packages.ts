import { originOf, withoutQuery } from '../urls.ts';
import type { Ownership } from './place.ts';

const NAME = String.raw`((?:@[\w.-]+/)?[\w.-]+)`;
const IN_NODE_MODULES = new RegExp(`^.*(?:^|/)node_modules/${NAME}`);
/** As CDNs of npm packages write it: `/lit@3.2.0/index.js`. */
const WITH_VERSION = new RegExp(String.raw`/${NAME}@(?:[~^]?\d[^/]*|latest|next)(?:/|$)`);
/** Modules that a bundler or its dev server adds. */
const OF_BUNDLER = /\\0|__x00__|\/@vite\/|\/node_modules\/\.vite[^/]*\/|(?:^|\/)webpack\/(?:bootstrap|runtime\/)/;

/** The library that one of these names of a file shows it to belong to. The first name with a package counts. */
export function libraryAt(...names: string[]): Ownership | undefined {
  const paths = names.map((name) => withoutQuery(name).replaceAll('\\', '/').replaceAll('\0', '\\0'));
  // A folder such as `.cache` is no package.
  const name = paths.map((path) => IN_NODE_MODULES.exec(path)?.[1]).find((each) => each && !each.startsWith('.'));
  if (name) return { owner: 'library', package: name };
  return paths.some((path) => OF_BUNDLER.test(path)) ? { owner: 'library' } : undefined;
}

/** What a script's address alone says. */
export function ownerOfScript(url: string, pageUrl: string): Ownership {
  const name = originOf(url) === originOf(pageUrl) ? undefined : WITH_VERSION.exec(withoutQuery(url))?.[1];
  return libraryAt(url) ?? (name ? { owner: 'library', package: name } : { owner: 'unknown' });
}
