import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { BrowserGone } from './until.ts';

const GRACE_MS = 5000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Unhandled, a signal ends Node without its `exit` event. */
const exitOnSignal = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

/** A snap, as Ubuntu's browsers are, has a temporary folder of its own and cannot see ours. */
function profilesFolder(executable: string): string {
  const snapFolder = join(homedir(), 'snap', basename(executable), 'common');
  return existsSync(snapFolder) ? snapFolder : tmpdir();
}

/** A browser's process and its temporary profile. Neither outlives this process. */
export class BrowserProcess {
  readonly profile: string;
  readonly child: ChildProcess;
  readonly closed: Promise<void>;
  #running = true;
  #lastOutput = '';

  constructor(executable: string, profileFiles: Record<string, string>, args: (profile: string) => string[]) {
    this.profile = mkdtempSync(join(profilesFolder(executable), 'ce-devtools-'));
    for (const [name, content] of Object.entries(profileFiles)) {
      mkdirSync(dirname(join(this.profile, name)), { recursive: true });
      writeFileSync(join(this.profile, name), content);
    }
    this.child = spawn(executable, args(this.profile), {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      // A group of its own, so that its helper processes can be ended with it.
      detached: process.platform !== 'win32',
      env: {
        ...process.env,
        // A killed browser leaves its temporary files behind.
        TMPDIR: this.profile,
        MOZ_CRASHREPORTER_DISABLE: '1',
        MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
      },
    });
    this.child.stderr!.on('data', (chunk) => (this.#lastOutput = (this.#lastOutput + String(chunk)).slice(-1000)));
    process.once('exit', this.#destroy);
    for (const signal of SIGNALS) process.on(signal, exitOnSignal);
    this.closed = new Promise<void>((resolve) => {
      this.child.once('exit', () => resolve());
      this.child.once('error', (error) => resolve(void (this.#lastOutput = error.message)));
    }).then(this.#destroy);
  }

  /** Throws if the browser has ended, with its last words. */
  assertRunning(): void {
    if (!this.#running) throw this.gone();
  }

  gone(): BrowserGone {
    return new BrowserGone(this.#lastOutput.trim().split('\n').at(-1));
  }

  async close(): Promise<void> {
    const impatience = setTimeout(this.#destroy, GRACE_MS);
    this.child.kill();
    await this.closed;
    clearTimeout(impatience);
  }

  readonly #destroy = (): void => {
    if (!this.#running) return;
    this.#running = false;
    process.off('exit', this.#destroy);
    for (const signal of SIGNALS) process.off(signal, exitOnSignal);
    try {
      if (process.platform === 'win32') this.child.kill();
      else if (this.child.pid) process.kill(-this.child.pid, 'SIGKILL');
    } catch {
      // Nothing of it is left.
    }
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 10 });
  };
}
