import { recordWithTree } from '../support/followed-tree.ts';
import { expect, test } from '../support/index.ts';

test('a prerendered page is left out until it is shown, and is then the top document', async ({
  app,
  tab,
  site,
  product,
}) => {
  test.skip(product !== 'chrome', 'Only Chrome prerenders.');
  const next = site.page({
    html: `<x-next></x-next><iframe src="${site.page({ html: '<x-framed></x-framed>' })}"></iframe>`,
    script: `customElements.define('x-next', class extends HTMLElement {});
      document.querySelector('x-next').setAttribute('prerendered', document.prerendering);
      onload = () => setTimeout(() => localStorage.setItem(location.href, 'loaded'), 300);`,
  });
  const first = site.page({
    html: `<x-first></x-first><script type="speculationrules">{"prerender": [{"urls": ["${next}"]}]}</script>`,
    script: `onstorage = () => document.body.append(document.createElement('x-ready'));`,
  });
  const { recorder, session, lines, names } = await recordWithTree(tab);
  // Chrome does not prerender in a tab that a protocol client is attached to.
  const { target } = tab.driver.raw;
  await target.pipe.send('Target.detachFromTarget', { targetId: target.id });
  await app.evaluateInExtension((url) => chrome.tabs.update({ url }), first);
  await expect.poll(lines).toEqual(['x-first', 'x-ready']);
  expect(session.documents).toMatchObject([{ frameId: 0, url: first }]);

  await app.evaluateInExtension(async (url) => {
    const [{ id }] = await chrome.tabs.query({ active: true });
    await chrome.scripting.executeScript({
      target: { tabId: id },
      func: (to) => void (location.href = to),
      args: [url],
    });
  }, next);
  await expect.poll(() => names().sort()).toEqual(['iframe', 'x-framed', 'x-next']);
  expect(session.documents.filter(({ frameId }) => frameId === 0)).toMatchObject([{ url: next, level: 'from-load' }]);
  expect(session.state).toBe('connected');
  await expect.poll(() => recorder.events.find(({ name }) => name === 'prerendered')?.newValue).toBe('true');
});
