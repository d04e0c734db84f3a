import { expect, test } from '../support/index.ts';

const SCRIPT = `
  customElements.define('x-a', class extends HTMLElement {});
  customElements.define('x-button', class extends HTMLButtonElement {}, { extends: 'button' });
  const kept = a.dataset;
  function hide() { a.hidden = true; }
  function label() { a.ariaLabel = 'a'; }
  function mark() { a.classList.add('marked'); }
  function store() { a.dataset.state = 'on'; }
  function fade() { a.style.opacity = 0.5; }
  function name() { a.setAttribute('name', 'a'); }
  function disable() { b.disabled = true; }
  function throughKept() { kept.old = 1; a.title = 'later'; }
  function last() { a.style.color = 'red'; }
  window.run = () => { setTimeout(() => { throughKept(); hide(); label(); mark(); store(); fade(); name(); disable(); last(); }) };`;

for (const when of ['from load', 'later']) {
  test(`a call stack names who changed an attribute, however it was written: turned on ${when}`, async ({
    tab,
    site,
  }) => {
    const recorder = await tab.record({ settings: { stacks: when === 'from load' } });
    await tab.goto(site.page({ html: '<x-a id=a></x-a><button is=x-button id=b></button>', script: SCRIPT }));
    await expect.poll(() => recorder.lines('connected')).toHaveLength(2);
    recorder.session.configure({ stacks: true });
    await recorder.session.call(recorder.session.documents[0].id, 'highlight', { element: null });
    await tab.evaluate('run()');
    const writers = () =>
      recorder.events
        .filter(({ kind }) => kind === 'attribute')
        .map(({ name, stack }) => `${name} ${(stack ?? '').split('@')[0]}`);
    await expect
      .poll(writers)
      .toEqual([
        'data-old ',
        'title throughKept',
        'hidden hide',
        'aria-label label',
        'class mark',
        'data-state store',
        'style fade',
        'name name',
        'disabled disable',
        'style last',
      ]);
  });
}
