import { join } from 'node:path';
import { expect, type Panel, test } from '../support/index.ts';
import { ROOT } from '../../src/driver/paths.ts';
import { choose, define, expectOutline, openTab } from './tree-view.ts';

/** The name with its badge, the class and the instances of each row. */
const table = (panel: Panel) =>
  panel.evaluate(() =>
    Array.from(document.querySelectorAll('[role=grid] .row'), ({ children: [name, ...cells] }) =>
      [...name.firstChild.children, ...cells.slice(0, 2)]
        .map((each) => each.textContent)
        .filter(Boolean)
        .join(' '),
    ),
  );

const facts = (panel: Panel) =>
  panel.evaluate(() =>
    Object.fromEntries(
      Array.from(document.querySelectorAll('dt'), (term) => [term.textContent, term.nextSibling.textContent]),
    ),
  );

const SCOPED = `
  for (const [id, Class] of Object.entries({ one: class First extends HTMLElement {}, two: class Second extends HTMLElement {} })) {
    const registry = new CustomElementRegistry();
    registry.define('x-twin', Class);
    const option = ShadowRoot.prototype.createElement ? 'customElements' : 'customElementRegistry';
    const root = document.getElementById(id).attachShadow({ mode: 'open', [option]: registry });
    root.innerHTML = '<x-twin id="in-' + id + '"></x-twin>';
  }`;

test('lists, sorts and filters definitions, and tells scoped ones apart', async ({ tab, site }) => {
  const panel = await tab.openPanel();
  await openTab(panel, 'Registry');
  await tab.goto(
    site.page({
      html: '<x-field></x-field><x-field></x-field><x-missing></x-missing>',
      script: `
        ${define('x-spare')}
        class Base extends HTMLElement { connectedCallback() {} }
        customElements.define('x-field', class Field extends Base {
          static formAssociated = true;
          static observedAttributes = ['value', '<b>bold</b>'];
          attributeChangedCallback() {}
        });
        try { customElements.define('nodash', class Bad extends HTMLElement {}); } catch {}`,
    }),
  );
  const [failed, field, missing, spare] = [
    'nodash failed Bad 0',
    'x-field Field 2',
    'x-missing undefined 1',
    'x-spare unused XSpare 0',
  ];
  await expect.poll(() => table(panel)).toEqual([failed, field, missing, spare]);

  await panel.click({ selector: '[role=columnheader] button', text: 'Instances' });
  await expect.poll(async () => (await table(panel)).slice(0, 2)).toEqual([field, missing]);
  await choose(panel, 'Status', 'unused');
  await expect.poll(() => table(panel)).toEqual([spare]);
  await choose(panel, 'Status', 'all');

  await panel.click({ selector: '.registry-name', text: 'x-field' });
  await expect
    .poll(() => facts(panel))
    .toMatchObject({
      Ancestors: 'Base › HTMLElement',
      Registry: 'global',
      'Observed attributes': 'value, <b>bold</b>',
      Callbacks: expect.stringContaining('connectedCallback'),
      'Form-associated': 'yes',
      'Defined in': expect.stringContaining('page.js'),
    });
  expect.soft((await facts(panel))['Elements waited']).toMatch(/\d m?s$/);
  await tab.evaluate(() => document.querySelector('x-field').remove());
  await expect.poll(() => table(panel)).toContain('x-field Field 1');

  const hasNative = await tab.evaluate(() => 'initialize' in CustomElementRegistry.prototype);
  const polyfill = { headScript: `import '@webcomponents/scoped-custom-element-registry';` };
  for (const options of hasNative ? [{}, polyfill] : [polyfill]) {
    await tab.goto(site.page({ html: '<div id="one"></div><div id="two"></div>', script: SCOPED, ...options }));
    await expect.poll(() => table(panel)).toEqual(['x-twin First 1', 'x-twin Second 1']);
    await panel.click({ selector: '[aria-rowindex="3"] button', text: '1' });
    await expectOutline(panel, ['<x-twin id="in-two">'], false);
    await panel.click({ selector: 'button', text: 'Show all' });
    await expectOutline(panel, ['<x-twin id="in-one">', '<x-twin id="in-two">'], false);
    await openTab(panel, 'Registry');
  }

  await openTab(panel, 'Timeline');
  await panel.setFile('input[type=file]', join(ROOT, 'test/fixtures/files/trace-v1.json'));
  await openTab(panel, 'Registry');
  await expect
    .poll(() => table(panel))
    .toEqual(['x-card Card 1', 'x-badge Badge 1', 'x-badge Badge 1', 'x-card failed Duplicate 0']);
  await panel.click({ selector: 'button', text: 'Back to the page' });
  await expect.poll(() => table(panel)).toEqual(['x-twin First 1', 'x-twin Second 1']);
});
