import { expect, test } from '../support/index.ts';
import { choose, define, expectOutline, expectSelected, outline, row, SEARCH } from './tree-view.ts';

test('shows every kind of element and shadow root, and follows changes', async ({ tab, site }) => {
  await tab.goto(
    site.page({
      html: `
        <x-open><x-leaf id="light"></x-leaf></x-open>
        <x-closed></x-closed>
        <x-host><template shadowrootmode="open"><x-leaf id="declared"></x-leaf></template></x-host>
        <div><template shadowrootmode="closed">
          <span><template shadowrootmode="closed"><x-leaf id="deep"></x-leaf></template></span>
        </template></div>
        <button is="x-button"></button><x-later></x-later><x-broken></x-broken>
        <x-leaf id="<img src=x>"></x-leaf>`,
      script: `
        ${define('x-leaf', 'x-host')}
        for (const mode of ['open', 'closed']) {
          customElements.define('x-' + mode, class extends HTMLElement {
            constructor() {
              super();
              (window[mode + 'Root'] = this.attachShadow({ mode })).innerHTML = '<x-leaf></x-leaf><slot></slot>';
            }
          });
        }
        customElements.define('x-button', class extends HTMLButtonElement {}, { extends: 'button' });
        customElements.define('x-broken', class extends HTMLElement { constructor() { super(); throw new Error('no'); } });`,
    }),
  );
  const panel = await tab.openPanel();
  await expectOutline(panel, [
    '<x-open>',
    ' <x-leaf> [in shadow]',
    ' <x-leaf id="light">',
    '<x-closed> [closed root]',
    ' <x-leaf> [in shadow]',
    '<x-host>',
    ' <x-leaf id="declared"> [in shadow]',
    '<x-leaf id="deep"> [in shadow]',
    '<button is="x-button">',
    '<x-later> [undefined]',
    '<x-broken> [failed]',
    '<x-leaf id="<img src=x>">',
  ]);
  expect(await panel.texts('img')).toEqual([]);

  await tab.evaluate(() => {
    customElements.define('x-later', class extends HTMLElement {});
    closedRoot.append(document.querySelector('x-later'));
    for (const each of document.querySelectorAll('body > :not(x-closed)')) each.remove();
  });
  await expectOutline(panel, ['<x-closed> [closed root]', ' <x-leaf> [in shadow]', ' <x-later> [in shadow]']);
});

test('shows a Lit page under strict CSP, in DOM and in rendered order', async ({ tab, site }) => {
  const panel = await tab.openPanel();
  await tab.goto(
    site.page({
      strictCsp: true,
      html: '<x-layout><x-b slot="end"></x-b><x-c slot="none"></x-c><x-a></x-a></x-layout>',
      script: `
        import { html, LitElement } from 'lit';
        ${define('x-a', 'x-b', 'x-c', 'x-rule')}
        customElements.define('x-layout', class extends LitElement {
          render() { return html\`<slot></slot><x-rule></x-rule><slot name="end"></slot>\`; }
        });`,
    }),
  );
  await expectOutline(panel, ['<x-layout>', ' <x-rule>', ' <x-b>', ' <x-c>', ' <x-a>'], false);
  await panel.click(row('x-b'));
  await choose(panel, 'Order', 'rendered');
  await expectOutline(panel, ['<x-layout>', ' <x-a>', ' <x-rule> [in shadow]', ' <x-b>', ' <x-c> [unslotted]']);
  await expectSelected(panel, '<x-b>');
});

test('puts each kind of frame under its element', async ({ tab, site }) => {
  const holding = (name, options = {}) => site.page({ html: `<${name}></${name}>`, ...options });
  const url = site.page({
    html: `
      <iframe id="same" src="${site.page({ html: `<iframe id="nested" src="${holding('in-nested', { crossSite: true })}"></iframe>` })}"></iframe>
      <iframe id="empty" src="${site.page({ html: 'Plain' })}"></iframe>
      <iframe id="cross" src="${holding('in-cross', { crossSite: true })}"></iframe>
      <iframe id="srcdoc" srcdoc="<in-srcdoc></in-srcdoc>"></iframe>
      <iframe id="sandboxed" sandbox="allow-scripts" src="${holding('in-sandbox')}"></iframe>
      <iframe id="written"></iframe>
      <x-host><template shadowrootmode="closed">
        <iframe id="one" src="${holding('in-one', { crossSite: true })}"></iframe>
        <iframe id="two" src="${holding('in-two', { crossSite: true })}"></iframe>
        <iframe id="three" srcdoc="<in-three></in-three>"></iframe>
        <x-leaf></x-leaf>
      </template></x-host>
      <div><template shadowrootmode="closed"><iframe width="99" srcdoc="<in-stray></in-stray>"></iframe></template></div>`,
    script: `
      const { contentDocument } = document.querySelector('#written');
      contentDocument.write('<in-written></in-written>');
      contentDocument.close();`,
  });
  const frame = (id, name, indent = '') => [`${indent}<iframe id="${id}">`, `${indent} <${name}>`];
  const expected = [
    '<iframe id="same">',
    ...frame('nested', 'in-nested', ' '),
    ...frame('cross', 'in-cross'),
    ...frame('srcdoc', 'in-srcdoc'),
    ...frame('sandboxed', 'in-sandbox'),
    ...frame('written', 'in-written'),
    '<x-host>',
    ...frame('one', 'in-one', ' '),
    ...frame('two', 'in-two', ' '),
    ...frame('three', 'in-three', ' '),
    ' <x-leaf>',
    'about:srcdoc',
    ' <in-stray>',
  ];
  await tab.goto(url);
  const panel = await tab.openPanel();
  await expectOutline(panel, expected, false);

  await panel.click(row('in-nested'));
  await tab.reload();
  await expectOutline(panel, expected, false);
  await expectSelected(panel, '<in-nested>');

  await tab.evaluate((next) => {
    for (const each of document.querySelectorAll('body > :not(#cross)')) each.remove();
    document.querySelector('#cross').src = next;
    const added = Object.assign(document.createElement('iframe'), { id: 'added' });
    document.body.prepend(added);
    added.contentDocument.body.innerHTML = '<in-added></in-added>';
  }, holding('in-next'));
  await expectOutline(panel, [...frame('added', 'in-added'), ...frame('cross', 'in-next')], false);
});

test('searches, hides tags and works by keyboard', async ({ tab, site }) => {
  await tab.goto(
    site.page({
      html: `
        <x-list><x-item id="a" class="hot"><x-icon></x-icon></x-item><x-item id="b" label="Pears"></x-item></x-list>
        <x-foot></x-foot>`,
      script: `${define('x-list', 'x-item', 'x-icon')} customElements.define('x-foot', class Colophon extends HTMLElement {});`,
    }),
  );
  const panel = await tab.openPanel();
  const all = ['<x-list>', ' <x-item id="a">', '  <x-icon>', ' <x-item id="b">', '<x-foot>'];
  const [list, a, icon, b, foot] = all;
  await expectOutline(panel, all);

  await test.step('keyboard', async () => {
    await panel.click(row('x-list'));
    for (const [key, selected] of [
      ['ArrowRight', a],
      ['ArrowDown', icon],
      ['ArrowLeft', a],
      ['End', foot],
      ['ArrowUp', b],
      ['Home', list],
    ]) {
      await panel.press(key);
      await expectSelected(panel, selected.trim());
    }
    await panel.press('ArrowDown', 'ArrowLeft');
    await expectOutline(panel, [list, a, b, foot]);
  });

  await test.step('a fold and the selection outlast a move', async () => {
    await tab.evaluate(() => document.querySelector('x-list').append(document.querySelector('#a')));
    await expectOutline(panel, [list, b, a, foot]);
    await expectSelected(panel, a.trim());
    await panel.press('ArrowRight');
    await expectOutline(panel, [list, b, a, icon, foot]);
  });

  await test.step('search', async () => {
    for (const [query, rows] of [
      ['icon', [list, a, icon]],
      ['coloph', [foot]],
      ['pears', [list, b]],
      ['x-list > .hot', [list, a]],
    ]) {
      await panel.fill(SEARCH, query);
      await expectOutline(panel, rows);
    }
    await tab.evaluate(() => document.querySelector('#b').classList.add('hot'));
    await expectOutline(panel, [list, b, a]);
    await panel.press('Enter');
    await expectSelected(panel, b.trim());
    await panel.fill(SEARCH, '[[');
    await expect.poll(() => panel.texts('h2')).toContain('No element matches');
    await panel.press('Escape');
    await expectOutline(panel, [list, b, a, icon, foot]);
  });

  await test.step('hidden tags are remembered, and the selection comes back after a reload', async () => {
    await panel.click(row('id="b"'));
    await panel.press('h');
    await expectOutline(panel, [list, ' <x-icon>', foot]);
    await panel.click(row('x-foot'));
    await panel.click({ selector: 'button', text: 'Reload and record' });
    await expect.poll(() => panel.texts('.app-bar .toolbar-text')).toEqual(['From load']);
    await expectSelected(panel, foot);
    await panel.close();
    await expectOutline(await tab.openPanel(), [list, ' <x-icon>', foot]);
  });
});

test('keeps 1,000 levels and 20,000 siblings in view', async ({ tab, site }) => {
  await tab.goto(
    site.page({
      html: '<div hidden></div>',
      script: `
        ${define('x-level', 'x-item')}
        let parent = document.querySelector('div');
        parent.innerHTML = '<x-item></x-item>'.repeat(20000);
        for (let i = 1; i <= 1000; i++) (parent = parent.appendChild(document.createElement('x-level'))).id = i;`,
    }),
  );
  const panel = await tab.openPanel();
  await expect.poll(() => panel.texts('.toolbar-text')).toContain('21,000 elements');
  await panel.click(row('x-item'));
  await panel.press('End');
  await expectSelected(panel, '<x-level id="1000">');
  expect((await outline(panel)).length).toBeLessThan(60);
  const last = await panel.evaluate(() => {
    const item = document.querySelector('[role=treeitem][aria-selected=true]');
    const label = item.querySelector('.mono');
    const { right, bottom } = label.getBoundingClientRect();
    const inView = right < item.getBoundingClientRect().right && bottom <= innerHeight;
    return { level: item.ariaLevel, inView, whole: label.scrollWidth <= label.clientWidth };
  });
  expect(last).toEqual({ level: '1000', inView: true, whole: true });
});
