import { expect } from '@playwright/test';
import { ROWS, shows, showTab, test } from '../support/served.ts';
import { cellsOf } from './timeline-helpers.ts';

const SCRIPT = `window.calls = [];
  class Item extends HTMLElement {
    constructor() { super(); calls.push('construct'); }
    connectedCallback() { calls.push('connected'); }
  }
  customElements.define('x-item', Item);
  const item = document.body.appendChild(document.createElement('x-item'));
  calls.push(customElements.get('x-item') === Item && item.constructor === Item);`;

test('beside the extension, each panel has each event once, and the page is unharmed', async ({
  app,
  tab,
  site,
  serve,
}) => {
  const { tag, panel: address } = await serve();
  const panel = await app.newTab();
  await panel.goto(address);
  async function expectRecordedOnce(marker) {
    await tab.goto(site.page({ html: `${tag}<${marker}></${marker}>`, script: SCRIPT }));
    expect(await tab.evaluate(() => calls)).toEqual(['construct', 'connected', true]);
    await showTab(panel, 'elements');
    await shows(panel, new RegExp(`^.*${marker}.*\\n.*x-item.*$`), ROWS);
    await showTab(panel, 'timeline');
    const kinds = async () => (await cellsOf(panel, 'Events')).map(([, kind]) => kind);
    await expect.poll(kinds).toEqual(['define', 'construct', 'connected']);
  }
  await expectRecordedOnce('x-dormant');
  const extension = await tab.record();
  await expectRecordedOnce('x-recording');
  await expect.poll(() => extension.lines('connected')).toEqual(['connected x-item']);
  // The script registers a stand-in, which the extension must not take for the class.
  expect(extension.definitions.findLast(({ name }) => name === 'x-item').className).toBe('Item');
});
