import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, LaunchOptions } from './browser.ts';
import { FirefoxTab } from './firefox-tab.ts';
import { Marionette, NO_TIMEOUT } from './marionette.ts';
import { BrowserProcess } from './process.ts';
import { until } from './until.ts';

const PREFERENCES = {
  // Picks a free port and writes it into the profile.
  'marionette.port': 0,
  'browser.shell.checkDefaultBrowser': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.startup.page': 0,
  'datareporting.policy.dataSubmissionEnabled': false,
  'devtools.toolbox.footer.height': 450,
};

/** Stock Firefox, driven from its own window's privileged scope, which reaches every tab and the toolbox. */
export class Firefox implements Browser<FirefoxTab> {
  readonly closed: Promise<void>;
  readonly #process: BrowserProcess;
  readonly #marionette: Promise<Marionette>;

  constructor({ executable, headless, args = [], preferences }: LaunchOptions) {
    // Marionette's own preferences suit tests, not a person at the window: they turn off the pop-up blocker, for one.
    const userJs = Object.entries({ ...PREFERENCES, 'remote.prefs.recommended': headless, ...preferences })
      .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
      .join('');
    this.#process = new BrowserProcess(executable, { 'user.js': userJs }, (profile) => [
      '--marionette',
      '--remote-allow-system-access',
      '--no-remote',
      ...(process.platform === 'win32' ? ['--wait-for-browser'] : []),
      '--profile',
      profile,
      ...(headless ? ['--headless'] : []),
      ...args,
    ]);
    this.closed = this.#process.closed;
    this.#marionette = this.#connect();
  }

  async send<Result = void>(command: string, params?: object): Promise<Result> {
    return (await this.#marionette).send(command, params);
  }

  /** Runs the body of an async function in the browser's window, with each of `values` in scope by its name. */
  privileged<Result = void>(body: string, values: Record<string, unknown> = {}): Promise<Result> {
    const script = `return (async ({ ${Object.keys(values).join()} }) => { ${body} })(JSON.parse(arguments[0]))`;
    return this.send('WebDriver:ExecuteScript', { script, args: [JSON.stringify(values)] });
  }

  async installExtension(folder: string): Promise<string> {
    const id = await this.send<string>('Addon:Install', { path: this.#process.readable(folder), temporary: true });
    return until('the extension', () =>
      this.privileged<string>('return WebExtensionPolicy.getByID(id).getURL("")', { id }),
    );
  }

  async firstTab(): Promise<FirefoxTab> {
    return new FirefoxTab(this, await this.privileged('return gBrowser.tabs[0].linkedBrowser.browserId'));
  }

  async openTab({ background = false } = {}): Promise<FirefoxTab> {
    const id = await this.privileged<number>('return gBrowser.addTrustedTab("about:blank").linkedBrowser.browserId');
    const tab = new FirefoxTab(this, id);
    await until('the new tab', () => tab.evaluate(() => document.readyState === 'complete'));
    if (!background) await tab.activate();
    return tab;
  }

  close(): Promise<void> {
    return this.#process.close();
  }

  async #connect(): Promise<Marionette> {
    const port = await until('Firefox to start', () => {
      this.#process.assertRunning();
      return Number(readFileSync(join(this.#process.profile, 'MarionetteActivePort'), 'utf8'));
    });
    const marionette = await Marionette.connect(port);
    await marionette.send('WebDriver:NewSession', {
      timeouts: { script: NO_TIMEOUT },
      unhandledPromptBehavior: 'ignore',
    });
    // This connection has full privileges, so no other program on the machine may get one.
    await marionette.send('Marionette:AcceptConnections', { value: false });
    await marionette.send('Marionette:SetContext', { value: 'chrome' });
    return marionette;
  }
}
