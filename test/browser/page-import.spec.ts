import { statSync } from 'node:fs';
import { join } from 'node:path';
import { groupFindings } from '../../src/model/findings.ts';
import { bundle, expect, ROOT, test } from '../support/index.ts';

/** One script holds the recorder and the test, as a bundling runner makes it. */
async function pageWith(site) {
  const built = join(ROOT, 'dist/testing/page.js');
  // The time keeps a bundle of an earlier build from being used.
  const source = `// ${statSync(built).mtimeMs}
    import { events, findings } from ${JSON.stringify(built)};
    import { html, LitElement } from 'lit';
    const order = [];
    class Item extends LitElement {
      constructor() { super(); order.push('construct'); }
      connectedCallback() { super.connectedCallback(); order.push('connected'); }
      render() { order.push('render'); return html\`<slot></slot>\`; }
    }
    customElements.define('x-item', Item);
    window.outcome = (async () => {
      const item = document.body.appendChild(document.createElement('x-item'));
      item.setAttribute('data', {});
      await item.updateComplete;
      const same = customElements.get('x-item') === Item && item.constructor === Item;
      return { order, same, findings: await findings(), kinds: (await events()).map(({ kind }) => kind), again: await findings() };
    })();`;
  const script = await bundle(source);
  const path = site.file('test.js', script);
  return { script, url: site.page({ html: `<body><script type="module" src="${path}"></script>`, strictCsp: true }) };
}

async function expectRecorded(tab, { script, url }) {
  await tab.goto(url);
  const { findings, ...outcome } = await tab.evaluate(() => window.outcome);
  expect(outcome).toEqual({
    order: ['construct', 'connected', 'render'],
    same: true,
    kinds: ['define', 'construct', 'connected', 'shadow', 'attribute', 'render'],
    again: [],
  });
  expect(findings).toMatchObject([{ rule: 'stringified-attribute', tag: 'x-item', count: 1 }]);
  const { line, column } = findings[0].evidence[0].source;
  expect(script.split('\n')[line - 1].slice(column - 1)).toMatch(/^setAttribute\(.data/);
}

test('the import records with no extension, and points at the test’s own code', async ({ plainTab, site }) => {
  await expectRecorded(plainTab, await pageWith(site));
});

test('the import and the extension leave each other and the page unharmed', async ({ tab, site }) => {
  const page = await pageWith(site);
  await expectRecorded(tab, page);
  const extension = await tab.record();
  await expectRecorded(tab, page);
  await expect.poll(() => extension.lines('connected')).toContain('connected x-item');
  const problems = () => [...new Set(groupFindings(extension.recording).map(({ rule }) => rule))];
  await expect.poll(problems).toEqual(['stringified-attribute']);
});
