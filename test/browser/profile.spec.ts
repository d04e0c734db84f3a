import { expect, test } from '../support/index.ts';
import { button, cellsOf, listed, recordInPanel, tabNamed, savedTrace, saveDownloadsIn } from './timeline-helpers.ts';

const SPINS = {
  'x-outer connected': 60,
  'x-inner construct': 10,
  'x-inner attribute': 20,
  'x-inner property': 30,
  'x-inner connected': 40,
};
const PAGE = {
  html: '<x-outer></x-outer>',
  script: `
    const spins = ${JSON.stringify(SPINS)};
    window.spun = {};
    function spin(name) {
      const start = performance.now();
      while (performance.now() - start < spins[name]);
      spun[name] = performance.now() - start;
    }
    customElements.define('x-inner', class extends HTMLElement {
      static observedAttributes = ['level'];
      constructor() { super(); spin('x-inner construct'); }
      attributeChangedCallback() { spin('x-inner attribute'); this.level = 1; }
      get level() { return 0; }
      set level(value) { spin('x-inner property'); }
      connectedCallback() { spin('x-inner connected'); }
    });
    customElements.define('x-outer', class extends HTMLElement {
      connectedCallback() {
        const inner = document.createElement('x-inner');
        inner.setAttribute('level', '1');
        spin('x-outer connected');
        this.append(inner);
      }
    });`,
};

const millis = (text: string) => (text.startsWith('<') ? 0 : parseFloat(text) * (text.endsWith(' s') ? 1000 : 1));

test('nested callbacks are charged to the right element and phase, in the panel and its trace', async ({
  app,
  tab,
  site,
}, info) => {
  const panel = await recordInPanel(tab, site, site.page(PAGE));
  await expect.poll(() => listed(panel)).toContain('connected <x-inner>');
  const events = await cellsOf(panel, 'Events');
  const spun = await tab.evaluate('spun');
  // Firefox's clock has steps of a millisecond, and every nested event has two ends.
  const slack = 8;
  await panel.click(tabNamed('Profile'));

  await test.step('each phase has at least its own spin, and self times add up', async () => {
    for (const name of Object.keys(SPINS)) {
      const [tag, phase] = name.split(' ');
      await panel.click({ selector: '[aria-label=Definitions] .syntax-tag', text: tag });
      await panel.point({ selector: '[aria-label="Selected definition"]', text: tag });
      const [, calls, self] = (await cellsOf(panel, 'Phases')).find(([kind]) => kind === phase);
      expect([name, calls]).toEqual([name, '1']);
      expect(millis(self), name).toBeGreaterThanOrEqual(spun[name] - slack);
    }
    const rows = await cellsOf(panel, 'Definitions');
    const times = (tag) =>
      rows
        .find(([label]) => label === `<${tag}>`)
        .slice(3, 5)
        .map(millis);
    const [[outerSelf, outerTotal], [innerSelf, innerTotal]] = [times('x-outer'), times('x-inner')];
    expect(Math.abs(innerTotal - innerSelf)).toBeLessThanOrEqual(slack);
    // The definition of x-inner is the one event of it outside x-outer.
    const innerDefine = millis(events.find(([, kind, tag]) => kind === 'define' && tag === '<x-inner>')[4] || '0');
    expect(Math.abs(outerSelf + innerSelf - innerDefine - outerTotal)).toBeLessThanOrEqual(20);
    expect(await panel.axe()).toEqual([]);
  });
  const costs = await cellsOf(panel, 'Definitions');

  await test.step('the waterfall', async () => {
    await panel.click(button('Load waterfall'));
    await panel.point({ selector: '[aria-label="Load waterfall"] .row', text: 'x-outer' });
    const [, ...steps] = (await cellsOf(panel, 'Load waterfall')).find(([tag]) => tag === '<x-outer>');
    const times = steps.slice(0, 4).map((text) => millis(text.replace(',', '')));
    expect(
      times.every((time, i) => time > 0 && time >= (times[i - 1] ?? 0)),
      steps.join(),
    ).toBe(true);
    expect(await panel.axe()).toEqual([]);
    await panel.click(button('Costs'));
  });

  const folder = info.outputPath('downloads');
  await saveDownloadsIn(app, folder);
  await panel.click(button('Export the trace'));
  const trace = await savedTrace(folder);

  await test.step('the trace nests the same way', () => {
    const all = JSON.parse(trace).traceEvents;
    const find = (name) => all.find((event) => event.name === name);
    const outer = find('x-outer connected');
    for (const [name, depth] of [
      ['construct', 1],
      ['attribute', 1],
      ['property', 2],
      ['connected', 1],
    ]) {
      const { ts, dur, args } = find(`x-inner ${name}`);
      expect([args.depth - outer.args.depth, ts >= outer.ts, ts + dur <= outer.ts + outer.dur + 1]).toEqual([
        depth,
        true,
        true,
      ]);
    }
  });

  await test.step('a bad file leaves the recording, and a good one shows the same with no page', async () => {
    await panel.setFile('input[type=file]', 'half.json', trace.slice(0, trace.length / 2));
    await panel.point({ selector: '[role=alert]', text: 'half.json was not imported. The file is truncated' });
    expect(await cellsOf(panel, 'Definitions')).toEqual(costs);

    await tab.goto(site.page({ script: `customElements.define('x-next', class extends HTMLElement {})` }));
    await panel.point({ selector: '.row', text: 'x-next' });
    await panel.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'dropped.json'));
      const drop = new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer });
      document.querySelector('[aria-label=Definitions]').dispatchEvent(drop);
    }, trace);
    await expect.poll(() => cellsOf(panel, 'Definitions')).toEqual(costs);
    await panel.click(tabNamed('Timeline'));
    await expect.poll(() => cellsOf(panel, 'Events')).toEqual(events);
    await panel.click(button('Back to the page'));
    await expect.poll(() => listed(panel)).toEqual(['define <x-next>']);
  });
});
