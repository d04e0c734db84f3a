import { type BrowserTab, type Evaluate, PANEL_TITLE, type Watch } from './browser.ts';
import { CdpTarget } from './cdp.ts';
import { watchChromium } from './chromium-watch.ts';
import { until } from './until.ts';

/** Runs in DevTools, which has no public way to choose an extension's panel. */
const SHOW_PANEL = `(async () => {
  const view = (await import('./ui/legacy/legacy.js')).InspectorView.InspectorView.instance();
  const id = view.tabbedPane.tabIds().find((id) => id.endsWith('${PANEL_TITLE.replaceAll(' ', '')}'));
  if (id) await view.showPanel(id);
  return id;
})()`;

export class ChromiumTab implements BrowserTab {
  readonly target: CdpTarget;
  readonly evaluate: Evaluate;
  /** Set by `openDevTools`. */
  devTools: CdpTarget | undefined;

  constructor(target: CdpTarget) {
    this.target = target;
    this.evaluate = target.evaluator();
  }

  collectGarbage(): Promise<void> {
    return this.target.send('HeapProfiler.collectGarbage');
  }

  navigate(url: string): Promise<void> {
    return this.navigateBy(async () => {
      const { errorText } = await this.target.send<{ errorText?: string }>('Page.navigate', { url });
      if (errorText) throw new Error(errorText);
    });
  }

  /** Resolves once the navigation that `start` begins has committed. */
  async navigateBy(start: () => Promise<unknown>): Promise<void> {
    let committed = false;
    const subscriptions = [
      this.target.on<{ frame: { id: string } }>('Page.frameNavigated', ({ frame }) => {
        committed ||= frame.id === this.target.id;
      }),
      this.target.on<{ frameId: string }>('Page.navigatedWithinDocument', ({ frameId }) => {
        committed ||= frameId === this.target.id;
      }),
    ];
    try {
      await start();
      await until('the navigation', () => committed);
    } finally {
      for (const unsubscribe of subscriptions) unsubscribe();
    }
  }

  activate(): Promise<void> {
    return this.target.pipe.send('Target.activateTarget', { targetId: this.target.id });
  }

  unattended(): Promise<Watch> {
    return watchChromium(this.target);
  }

  async openDevTools(): Promise<void> {
    const evaluate = (await this.openDevToolsOn('console')).evaluator();
    await until('the panel', () => evaluate(SHOW_PANEL));
  }

  /** Once Elements has been shown, DevTools keeps the page's accessibility tree up to date, which slows a large page. */
  async openDevToolsOn(panelId: 'console' | 'elements'): Promise<CdpTarget> {
    const { pipe, id } = this.target;
    const { targetId } = await pipe.send<{ targetId: string }>('Target.openDevTools', { targetId: id, panelId });
    const devTools = (this.devTools = await CdpTarget.attach(pipe, targetId));
    // Asking for the view before DevTools has made it would make it too early.
    await until('DevTools', () => devTools.evaluator()(() => document.querySelector('.root-view') !== null));
    return devTools;
  }

  close(): Promise<void> {
    return this.target.pipe.send('Target.closeTarget', { targetId: this.target.id });
  }
}
