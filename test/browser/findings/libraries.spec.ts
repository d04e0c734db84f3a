import { bundle, expect, SHOELACE_PAGE, test } from '../../support/index.ts';
import { IONIC_PAGE } from '../../support/ionic-page.ts';
import { MATERIAL_PAGE } from '../../support/material-page.ts';
import { SAMPLES } from '../libraries/samples.ts';
import { findingsOnceJudged } from './cases.ts';

const LIBRARIES = {
  Shoelace: {
    page: SHOELACE_PAGE,
    ready: `document.querySelector('#save').hasUpdated`,
    part: '#settings',
    clicks: [
      '#name',
      '#previews >>> label',
      '#digest >>> label',
      'sl-radio-button[value=public]',
      '#region',
      'sl-option[value=us]',
      '#delete',
    ],
  },
  'Material Web': {
    page: MATERIAL_PAGE,
    ready: `document.querySelector('#save').hasUpdated`,
    part: '#order',
    clicks: [
      '#history',
      '#name',
      '#gift',
      '#fast',
      '#updates',
      '#amount',
      '#vegan',
      '#save',
      '#more',
      '#copy',
      '#size',
      '#large',
      '#delete',
    ],
  },
  Ionic: {
    page: IONIC_PAGE,
    ready: `document.querySelector('ion-app.hydrated')`,
    part: '#trips',
    clicks: ['#search', '#past', '#name', '#insured', '#alerts', '#ferry', '#map', '#delete', '#cancel'],
  },
};

for (const [library, { page, ready, part, clicks }] of Object.entries(LIBRARIES)) {
  test(`${library} gives no error or warning while it is loaded, used, moved and removed`, async ({ tab, site }) => {
    const recorder = await tab.record();
    const problems = async () => {
      const findings = await findingsOnceJudged(tab, recorder);
      return findings
        .filter(({ severity }) => severity !== 'info')
        .map(({ rule, tag, message }) => `${rule} ${tag}: ${message}`);
    };
    await tab.goto(site.page(page));
    await tab.waitFor(`!!(${ready})`);
    for (const target of clicks) await tab.click(target);
    await tab.evaluate((selector) => {
      const element = document.querySelector(selector);
      element.parentNode.prepend(element);
    }, part);
    expect.soft(await problems()).toEqual([]);
    expect(new Set(recorder.events.map(({ tag }) => tag)).size).toBeGreaterThan(20);
    await tab.evaluate(() => document.body.replaceChildren());
    expect(await problems()).toEqual([]);
  });
}

test('an element of each adapted library gives no finding while it is changed, moved and removed', async ({
  tab,
  site,
}) => {
  const frames = Object.values(SAMPLES).map(({ script, html = '<x-a></x-a>' }) =>
    site.page({ html: `<script type="module" src="${site.file('sample.js', bundle(script))}"></script>${html}` }),
  );
  const recorder = await tab.record();
  await tab.goto(site.page({ html: frames.map((url) => `<iframe src="${url}"></iframe>`).join('') }));
  await tab.evaluate(() => {
    for (const { document } of Array.from(window)) {
      const element = document.querySelector('x-a') ?? document.body.firstElementChild;
      element.count = 2;
      document.body.append(element);
    }
  });
  const describe = ({ document, rule, message }) => {
    const { url } = recorder.session.documents.find(({ id }) => id === document);
    return `${Object.keys(SAMPLES)[frames.indexOf(url)]} ${rule}: ${message}`;
  };
  expect.soft((await findingsOnceJudged(tab, recorder)).map(describe)).toEqual([]);
  await tab.evaluate(() => Array.from(window, ({ document }) => document.body.replaceChildren()));
  expect((await findingsOnceJudged(tab, recorder)).map(describe)).toEqual([]);
});
