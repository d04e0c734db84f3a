import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import type { BrowserName } from './browser.ts';

const BROWSERS = {
  chrome: {
    variable: 'CHROMIUM',
    commands: ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'chrome', 'microsoft-edge'],
    linux: ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge', '/usr/bin/chromium', '/snap/bin/chromium'],
    mac: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    windows: [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
  },
  firefox: {
    variable: 'FIREFOX',
    commands: ['firefox', 'firefox-esr', 'firefox-developer-edition'],
    linux: ['/opt/firefox/firefox', '/usr/bin/firefox', '/usr/bin/firefox-esr', '/snap/bin/firefox'],
    mac: ['Firefox', 'Firefox Developer Edition'].map((name) => `${name}.app/Contents/MacOS/firefox`),
    windows: ['Mozilla Firefox/firefox.exe', 'Firefox Developer Edition/firefox.exe'],
  },
};

export const variableFor = (name: BrowserName): string => BROWSERS[name].variable;

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const within = (folders: (string | undefined)[], files: string[]): string[] =>
  files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));

/** The one that the browser's environment variable names, or else all on PATH and then in the usual places. */
export function findBrowsers(name: BrowserName, env = process.env): string[] {
  const { variable, commands, linux, mac, windows } = BROWSERS[name];
  const path = env.PATH?.split(delimiter) ?? [];
  const chosen = env[variable];
  if (chosen) {
    const found = [chosen, ...within(path, [chosen])].find(isExecutable);
    if (!found) throw new Error(`${variable} is set to ${chosen}, which is not a program.`);
    return [found];
  }
  const present = [
    ...within(path, commands),
    ...linux,
    ...within(['/Applications', join(homedir(), 'Applications')], mac),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], windows),
  ].filter(isExecutable);
  // Every snap is a link to one program, which goes by the name of the link.
  const programs = present.map((file) => realpathSync(file).replace(/\/snap$/, () => `/snap/${basename(file)}`));
  return present.filter((_, index) => programs.indexOf(programs[index]!) === index);
}
