import { mkdirSync, mkdtempSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const PREFIX = 'ce-devtools-';
const LONGEST_WRAPPER = 1 << 16;
/** Chromium makes a socket 47 bytes below its temporary folder, and a socket's path may have 103. */
const LONGEST_TEMPORARY = 56;

/** The snap that the program is, or that it is a script around, as Ubuntu's `firefox` and `chromium-browser` are. */
function snapOf(executable: string): string | undefined {
  try {
    if (basename(realpathSync(executable)) === 'snap') return basename(executable);
    if (statSync(executable).size > LONGEST_WRAPPER) return undefined;
    return /^\s*exec\s+\S*\/snap\/bin\/([\w-]+)/m.exec(readFileSync(executable, 'latin1'))?.[1];
  } catch {
    return undefined;
  }
}

export interface BrowserFolders {
  profile: string;
  /** For its TMPDIR, since a killed browser leaves its temporary files behind. */
  temporary: string;
  /** A snap can read neither our temporary folder, nor hidden folders such as `~/.nvm`, nor `/usr`. */
  confined: boolean;
}

function shortTemporary(profile: string): string {
  if (process.platform === 'win32' || Buffer.byteLength(profile) <= LONGEST_TEMPORARY) return profile;
  try {
    return mkdtempSync(join('/tmp', PREFIX));
  } catch {
    return tmpdir();
  }
}

/** Makes the folders for one run of a browser. */
export function makeFolders(executable: string): BrowserFolders {
  const snap = snapOf(executable);
  const parent = snap ? join(homedir(), 'snap', snap, 'common') : tmpdir();
  mkdirSync(parent, { recursive: true });
  const profile = mkdtempSync(join(parent, PREFIX));
  // A snap's /tmp is its own.
  return { profile, temporary: snap ? '/tmp' : shortTemporary(profile), confined: Boolean(snap) };
}

/** Those of the folders that were made for the run. */
export const madeFolders = ({ profile, temporary }: BrowserFolders): string[] =>
  [profile, temporary].filter((folder) => basename(folder).startsWith(PREFIX) && folder !== tmpdir());
