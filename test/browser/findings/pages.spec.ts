import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleOf } from '../../../src/model/rules.ts';
import { THEMES } from '../../../src/protocol/rules.ts';
import { a, late } from '../../../src/page/rules/example-pages.ts';
import { expect, test } from '../../support/index.ts';
import { ROOT } from '../../../src/driver/paths.ts';
import { findingsOnceJudged } from './cases.ts';

const CARDS = Array.from(
  readFileSync(join(ROOT, 'public/demo/mistakes.html'), 'utf8').matchAll(/<h2>(.*)<\/h2>/g),
  (match) => match[1],
);

const summary = (findings) => findings.map(({ rule, severity }) => `${rule} ${severity}`).toSorted();
// The demo's waste is too small for a warning.
const severityOf = ({ theme, severity }) => (theme === 'speed' ? 'info' : severity);
const expected = (rules) => summary(rules.map((rule) => ({ rule, severity: severityOf(ruleOf(rule)) })));

test('the page of mistakes trips the rule of each card once, in every theme, and the greenhouse none', async ({
  tab,
  site,
}) => {
  const recorder = await tab.record();
  await tab.goto(`${site.origin}/demo/mistakes.html`);
  await expect.poll(() => summary(recorder.findings)).toEqual(expected(CARDS));
  expect(Object.keys(THEMES).filter((theme) => !CARDS.some((rule) => ruleOf(rule).theme === theme))).toEqual([]);
  const linesOf = (rule) =>
    recorder.findings.find((each) => each.rule === rule).evidence.map(({ source }) => source?.line);
  const script = readFileSync(join(ROOT, 'public/demo/mistakes.js'), 'utf8').split('\n');
  const linesWith = (text) => script.flatMap((line, index) => (line.includes(text) ? index + 1 : []));
  expect(linesOf('definition-failed')).toEqual(linesWith("define('garden-rake'").toReversed());
  expect(linesOf('leaked-listener')[0]).toBe(linesWith("'resize'")[0]);
  expect(linesOf('callback-threw')[0]).toBe(linesWith("querySelector('meter')")[0]);

  await expect.poll(() => recorder.findings.find(({ rule }) => rule === 'constructor-threw').elements).toHaveLength(1);

  await tab.goto(`${site.origin}/demo/index.html`);
  await tab.click('button.primary');
  await tab.waitFor(() => !!customElements.get('weather-outlook'));
  expect(await findingsOnceJudged(tab, recorder)).toEqual([]);
});

test('attached after load, the rules judge the present state', async ({ tab, site }) => {
  await tab.goto(`${site.origin}/demo/mistakes.html`);
  await tab.evaluate(() => {
    document.body.append(schedule, document.createElement('button'));
    document.body.lastChild.setAttribute('is', 'water-button');
  });
  const recorder = await tab.record();
  // prettier-ignore
  const present = [
    'constructor-threw', 'shadowed-accessor', 'late-callback', 'unobserved-attribute', 'stringified-attribute',
    'unslotted-content', 'empty-template', 'never-defined', 'definition-failed', 'builtin-misuse', 'builtin-misuse',
    'ignored-host-style',
  ];
  await expect.poll(() => summary(recorder.findings)).toEqual(expected(present));
});

test('repeats are grouped, and a finding keeps no removed element alive', async ({ tab, site }) => {
  const recorder = await tab.record();
  const body = `constructor() { super(); this.title = 'x'; refs.push(new WeakRef(this)); } v = 1; set v(_) {}
    connectedCallback() { this.addEventListener('click', () => this.v); addEventListener('x', () => this.v, { signal: (this.stop = new AbortController()).signal }); }
    disconnectedCallback() { if (!this.isConnected) this.stop.abort(); }`;
  await tab.goto(site.page({ html: late(`var refs = []; ${a(body)}`, '<x-a></x-a>'.repeat(300)) }));
  const counts = () =>
    recorder.findings.map(({ rule, count, elements }) => `${rule} ${count} ${elements.length}`).toSorted();
  await expect.poll(counts).toEqual(['constructor-changed-host 300 300', 'shadowed-accessor 300 300']);
  await tab.evaluate(() => document.body.replaceChildren());
  await expect.poll(counts).toEqual(['constructor-changed-host 300 300']);
  await expect
    .poll(() => tab.collectGarbage().then(() => tab.evaluate(() => refs.filter((ref) => ref.deref()).length)))
    .toBe(0);
});

test('the probes run none of the code of the page a second time', async ({ tab, plainTab, site }) => {
  const url = site.page({
    html: `<body><script>
      var log = [];
      const spy = (name, value) => ({ toString: () => (log.push(name), value) });
      const options = { get capture() { log.push('capture'); }, get signal() { log.push('signal'); } };
      ${a(`get v() { log.push('getter'); } connectedCallback() {
        addEventListener(spy('type', 'x'), this, options); addEventListener('x', this, options); removeEventListener('x', this, options);
        this.querySelector(spy('selector', 'b')); this.setAttribute('a', spy('value', '[object Object]')); dispatchEvent(new Event('x'));
        for (const fail of [() => this.querySelector('['), () => this.addEventListener(), () => HTMLTemplateElement.prototype.content]) {
          try { fail(); } catch (error) { log.push(error.name); }
        }
      } handleEvent() { log.push('heard'); }`)}
    </script><x-a></x-a>`,
  });
  const recorder = await tab.record();
  await Promise.all([tab.goto(url), plainTab.goto(url)]);
  await findingsOnceJudged(tab, recorder);
  expect(await tab.evaluate('log')).toEqual(await plainTab.evaluate('log'));
});

test('one review that is held up does not keep a mended finding standing', async ({ tab, site }) => {
  const recorder = await tab.record();
  const script = `
    class A extends HTMLElement { set value(given) {} }
    window.element = Object.assign(document.body.appendChild(document.createElement('x-a')), { value: 1 });
    customElements.define('x-a', A);
    function stall() {
      for (const end = performance.now() + 500; window.stalls && performance.now() < end; ) window.hasStalled = true;
      window.stalls = false;
    }
    const getPrototypeOf = (target) => (stall(), Reflect.getPrototypeOf(target));
    Object.setPrototypeOf(A.prototype, new Proxy(Object.create(HTMLElement.prototype), { getPrototypeOf }));`;
  await tab.goto(site.page({ html: '<body>', script }));
  const rules = () => recorder.findings.map(({ rule }) => rule);
  await expect.poll(rules).toContain('shadowed-accessor');
  await tab.evaluate('window.stalls = true');
  await tab.waitFor('!!window.hasStalled');
  await tab.evaluate('delete element.value');
  await expect.poll(rules).not.toContain('shadowed-accessor');
});
