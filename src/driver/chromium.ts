import type { Browser, LaunchOptions } from './browser.ts';
import { CdpPipe, CdpTarget } from './cdp.ts';
import { ChromiumTab } from './chromium-tab.ts';
import { BrowserProcess } from './process.ts';
import { until } from './until.ts';

const FLAGS = [
  '--remote-debugging-pipe',
  // Allows `Extensions.loadUnpacked`. Branded Chrome ignores `--load-extension`.
  '--enable-unsafe-extension-debugging',
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-component-extensions-with-background-pages',
  '--disable-default-apps',
  '--disable-sync',
  '--password-store=basic',
  '--use-mock-keychain',
];

export interface TargetInfo {
  targetId: string;
  type: string;
  url: string;
  parentId?: string;
}

/** Chrome, Chromium or Edge. It never attaches to the extension's worker, which therefore stops when idle. */
export class Chromium implements Browser<ChromiumTab> {
  readonly closed: Promise<void>;
  readonly pipe: CdpPipe;
  readonly #process: BrowserProcess;

  constructor({ executable, headless, args = [], preferences = {} }: LaunchOptions) {
    this.#process = new BrowserProcess(
      executable,
      { 'Default/Preferences': JSON.stringify(preferences) },
      (profile) => [
        ...FLAGS,
        `--user-data-dir=${profile}`,
        ...(headless ? ['--headless', '--window-size=1280,860'] : ['--start-maximized']),
        // Chromium refuses to start its sandbox as root.
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ...args,
        'about:blank',
      ],
    );
    this.closed = this.#process.closed;
    this.pipe = new CdpPipe(this.#process);
  }

  async installExtension(folder: string): Promise<string> {
    const { id } = await this.pipe.send<{ id: string }>('Extensions.loadUnpacked', {
      path: this.#process.readable(folder),
    });
    return `chrome-extension://${id}/`;
  }

  async targets(): Promise<TargetInfo[]> {
    return (await this.pipe.send<{ targetInfos: TargetInfo[] }>('Target.getTargets')).targetInfos;
  }

  async firstTab(): Promise<ChromiumTab> {
    const { targetId } = await until('the first tab', async () =>
      (await this.targets()).find(({ type, url }) => type === 'page' && url === 'about:blank'),
    );
    return this.#attach(targetId);
  }

  async openTab({ background = false } = {}): Promise<ChromiumTab> {
    const { targetId } = await this.pipe.send<TargetInfo>('Target.createTarget', { url: 'about:blank', background });
    return this.#attach(targetId);
  }

  close(): Promise<void> {
    return this.#process.close();
  }

  async #attach(targetId: string): Promise<ChromiumTab> {
    const target = await CdpTarget.attach(this.pipe, targetId);
    await target.send('Page.enable');
    return new ChromiumTab(target);
  }
}
