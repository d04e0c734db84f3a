import { type ChildProcess, spawn } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { type BrowserFolders, madeFolders, makeFolders } from './folders.ts';
import { causeIn } from './last-words.ts';
import { BrowserGone } from './until.ts';

const OUTPUT_KEPT = 1 << 16;
/** Its last words can arrive after the news of its end. */
const LAST_WORDS_MS = 200;
const GRACE_MS = 5000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Unhandled, a signal ends Node without its `exit` event. */
const exitOnSignal = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

/** A browser's process and its temporary profile. Neither outlives this process. */
export class BrowserProcess {
  readonly profile: string;
  readonly child: ChildProcess;
  readonly closed: Promise<void>;
  readonly #folders: BrowserFolders;
  #running = true;
  #closing = false;
  #lastOutput = '';

  constructor(executable: string, profileFiles: Record<string, string>, args: (profile: string) => string[]) {
    this.#folders = makeFolders(executable);
    this.profile = this.#folders.profile;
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
        TMPDIR: this.#folders.temporary,
        MOZ_CRASHREPORTER_DISABLE: '1',
        MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
      },
    });
    this.child.stderr!.on(
      'data',
      (chunk) => (this.#lastOutput = (this.#lastOutput + String(chunk)).slice(-OUTPUT_KEPT)),
    );
    process.once('exit', this.#destroy);
    for (const signal of SIGNALS) process.on(signal, exitOnSignal);
    this.closed = new Promise<void>((resolve) => {
      this.child.once('exit', () => (this.#closing ? resolve() : setTimeout(resolve, LAST_WORDS_MS)));
      this.child.once('error', (error) => resolve(void (this.#lastOutput = error.message)));
    }).then(this.#destroy);
  }

  /** The folder, or a copy of it where the browser may not read the original. */
  readable(folder: string): string {
    if (!this.#folders.confined) return folder;
    const copy = join(this.profile, 'ce-devtools-extension');
    cpSync(folder, copy, { recursive: true });
    return copy;
  }

  /** Throws if the browser has ended, with its last words. */
  assertRunning(): void {
    if (!this.#running) throw this.gone();
  }

  gone(): BrowserGone {
    return new BrowserGone(causeIn(this.#lastOutput));
  }

  async close(): Promise<void> {
    const impatience = setTimeout(this.#destroy, GRACE_MS);
    this.#closing = true;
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
    for (const folder of madeFolders(this.#folders)) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  };
}
