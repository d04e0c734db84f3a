import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { BrowserName } from './browser.ts';
import { findBrowsers, isExecutable, variableFor } from './find.ts';

const SOURCES = {
  chrome: { title: 'Chrome, Chromium or Edge', debian: 'chromium', playwright: 'chromium' },
  firefox: { title: 'Firefox', debian: 'firefox-esr', playwright: 'firefox' },
} as const;

/** Standard output stays clean for `--json`. */
const run = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
    .status === 0;

async function downloaded(name: BrowserName): Promise<string | undefined> {
  const playwright = await import('playwright-core');
  return [playwright[SOURCES[name].playwright].executablePath()].find(isExecutable);
}

/** Says whether it could, which takes root on Debian or its like. */
export function installWithApt(title: string, packages: string[]): boolean {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  console.error(`Found no ${title}. Installing ${packages.join(' and ')} with apt-get.`);
  run('apt-get', 'update');
  return run('apt-get', 'install', '--yes', '--no-install-recommends', ...packages, 'fonts-liberation');
}

function install(name: BrowserName): void {
  const { title, debian, playwright } = SOURCES[name];
  if (installWithApt(title, [debian])) return;
  console.error(`Found no ${title}. Downloading Playwright's build of ${playwright}.`);
  const folder = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  run(process.execPath, join(folder, 'cli.js'), 'install', '--no-shell', playwright);
}

/** Resolves to the browser's executable, after installing one if there is none. */
export async function ensureBrowser(name: BrowserName): Promise<string> {
  const locate = async (): Promise<string | undefined> => findBrowsers(name)[0] ?? (await downloaded(name));
  const present = await locate();
  if (present) return present;
  install(name);
  const installed = await locate();
  if (installed) return installed;
  throw new Error(
    `Could not install a browser. Install ${SOURCES[name].title}, or set ${variableFor(name)} to its path.`,
  );
}
