import { expect, test } from '../support/index.ts';
import { axe } from '../support/panel.ts';
import { openPopup } from '../support/popup.ts';

test('counts through open and closed roots, and in frames', async ({ app, tab, site }) => {
  const frame = site.page({ html: '<x-a></x-a>', crossSite: true });
  await tab.goto(
    site.page({
      headScript: `customElements.define('x-a', class extends HTMLElement {});
        customElements.define('x-button', class extends HTMLButtonElement {}, { extends: 'button' });`,
      html: `<x-a><template shadowrootmode="closed"><div><template shadowrootmode="open"><x-a></x-a></template></div></template></x-a>
        <button is="x-button"></button> <svg><font-face></font-face></svg> <video controls></video>
        <form><input name="localName"></form> <iframe src="${frame}"></iframe>`,
    }),
  );
  await openPopup(app, async (popup) => {
    await expect
      .poll(() => popup.texts('[role=status] p'))
      .toEqual(['4 custom elements on this page', '1 not defined']);
    expect(await popup.texts('li')).toEqual(['<x-a> 3', '<x-button> 1']);
    expect((await popup.texts('.directions'))[0]).toContain('choose the Custom Elements tab');
    await popup.activate();
    expect(await axe(popup)).toEqual([]);
  });
});

test('says when there are none, and when it may not look', async ({ app, tab, site, product }) => {
  const expectHeadline = (text) =>
    openPopup(app, (popup) => expect.poll(() => popup.texts('.headline')).toEqual([text]));
  await tab.goto(site.page({ html: '<p>Plain</p>' }));
  await expectHeadline('No custom elements on this page');
  await tab.goto(product === 'chrome' ? 'chrome://version/' : 'about:license');
  await expectHeadline('This page cannot be inspected');
});
