import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Located } from '../model/sources/originals.ts';
import { projectPath } from '../model/sources/paths.ts';
import { withoutQuery } from '../model/urls.ts';

function foldersAbove(file: string): string[] {
  const folder = dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/**
 * Names a place's file so that a terminal can open it from the working folder. `nameOf` gives the path of a file that the
 * command served. Where a map leaves the path open, the first that exists is taken. No file is read.
 */
export function pathOnDisk(nameOf: (url: string) => string): (place: Located) => string {
  return (place) => {
    const { url, original, base = url } = place;
    const inProject = projectPath(place);
    const served = nameOf(withoutQuery(base));
    if (URL.canParse(served) && !isAbsolute(served)) {
      const isPlainFile = !original && !isAbsolute(inProject) && /^https?:\/\/(localhost|127\.0\.0\.1)[:/]/.test(url);
      return original || (isPlainFile && existsSync(inProject)) ? inProject : nameOf(url);
    }
    if (!original) return served;
    const isRelative = !/^(?:[\w+.-]+:|[/\\])/.test(original.url);
    if (isRelative) return join(dirname(served), original.url);
    const candidates = isAbsolute(inProject)
      ? []
      : foldersAbove(resolve(served)).map((folder) => join(folder, inProject));
    // An absolute path is printed as it is: looking for it could reach another machine's share.
    const isOfDisk = /^\/(?![/\\])/.test(original.url);
    const found = candidates.find((path) => existsSync(path));
    return found ? relative('.', found) : isOfDisk ? original.url : inProject;
  };
}
