import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../src/driver/until.ts';
import { Profile } from '../src/model/profile/profile.ts';
import type { Site } from '../test/support/site.ts';
import { pageTarget, timeWhenQuiet } from './meter.ts';
import { type Contender, contender } from './race.ts';
import { ratioRow, type Row } from './report.ts';

const ELEMENTS = 3000;

const CALLBACKS = {
  'uses the DOM': `
    for (const name of ['role', 'title', 'lang', 'data-state']) this.setAttribute(name, 'a');
    this.addEventListener('click', () => {});
    this.addEventListener('keydown', () => {});
    this.attachShadow({ mode: 'open' });
    this.dispatchEvent(new CustomEvent('ready', { bubbles: true }));`,
  'only computes': 'for (let i = 0; i < 2000; i++) window.sum = (window.sum * 31 + i) | 0;',
};

const pageWith = (callback: string): { html: string; script: string } => ({
  html: '<main hidden></main>',
  script: `window.sum = 0;
    customElements.define('x-item', class extends HTMLElement { connectedCallback() { ${callback} } });
    const items = Array.from({ length: ${ELEMENTS} }, () => document.createElement('x-item'));
    window.insert = () => {
      const main = document.querySelector('main');
      const start = performance.now();
      for (const item of items) main.append(item);
      return performance.now() - start;
    };`,
});

/** Milliseconds that the insertions take, by the page's clock. */
async function insert({ tab }: Contender, site: Site, url: string): Promise<number> {
  await tab.goto(site.page({ crossSite: true }));
  await tab.goto(url);
  await timeWhenQuiet(pageTarget(tab));
  return tab.evaluate('insert()');
}

/** The time that Profile shows for a class's callbacks, against the time that its insertions take in a bare browser. */
export async function* figureRows(site: Site, rounds: number): AsyncGenerator<Row> {
  const [bare, ours] = [await contender('chrome', false), await contender('chrome', true)];
  try {
    const { recording } = await ours.tab.record();
    const connections = (): { calls: number; total: number } | undefined =>
      new Profile(recording).update().rows[0]?.phases.connected;
    for (const [name, callback] of Object.entries(CALLBACKS)) {
      const url = site.page(pageWith(callback));
      const [shown, real]: [number[], number[]] = [[], []];
      for (let round = 0; round < rounds; round++) {
        real.push(await insert(bare, site, url));
        recording.clear();
        await insert(ours, site, url);
        await until('the events', () => connections()?.calls === ELEMENTS);
        shown.push(connections()!.total / 1000);
        await ours.tab.goto(site.page({}));
        await sleep(100);
      }
      yield ratioRow(`Profile against a bare browser: a callback that ${name}`, shown, real, 1.5);
    }
  } finally {
    for (const { browser } of [bare, ours]) await browser.close();
  }
}
