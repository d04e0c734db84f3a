// Small pages for the rules. Each runs in a frame of its own, with the names of `PRELUDE` in scope.
import { bundle, expect, type Recorder, type Site, type Tab } from '../../support/index.ts';

export interface RuleCases {
  /** Each gives an error or a warning of this rule, and of no other. With a pattern, its message or fix matches. */
  failing: Record<string, string | [page: string, pattern: RegExp]>;
  /** Each gives only `info`. */
  doubtful?: Record<string, string>;
  /** Each gives no finding of any rule. */
  correct: Record<string, string>;
  /** Each gives a finding of this rule, which goes once the page's `mend()` has run. */
  mended?: Record<string, string>;
}

/** The class is defined before the markup is parsed. */
export const early = (script, html = '<x-a></x-a>') => `<body><script>${script}</script>${html}`;
/** The markup is parsed first, and upgraded. */
export const late = (script, html = '<x-a></x-a>') => `<body>${html}<script>${script}</script>`;
/** Defines `x-a` with this class body. */
export const a = (body, base = 'HTMLElement') =>
  `class A extends ${base} { ${body} }; customElements.define('x-a', A);`;
export const lit = (body) => a(body, 'LitElement');
/** Defines `x-a` with this shadow content. */
export const host = (markup, body = '', mode = 'open') =>
  a(
    `constructor() { super(); this.root = this.attachShadow({ mode: '${mode}' }); this.root.innerHTML = '${markup}'; } ${body}`,
  );
export const onLoad = (script) => `addEventListener('load', async () => { ${script} });`;

/** Once `x-done` is reported as never defined, all that came before it has been judged. */
const DONE = `setTimeout(() => document.documentElement.append(document.createElement('x-done')), 300)`;
const PRELUDE = `const $ = (selector = 'x-a') => document.querySelector(selector);
  const make = (...args) => document.createElement(...args);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const move = (element = $()) => document.body.append(element);
  addEventListener('load', () => ${DONE});`;

const litFiles = new WeakMap();

/** One page with a frame for each case. Returns its URL, and each case with its frame's URL. */
export function pageOfCases(site: Site, rules: Record<string, RuleCases>) {
  const library = "import { LitElement, html } from 'lit'; Object.assign(window, { LitElement, html });";
  if (!litFiles.has(site)) litFiles.set(site, site.file('lit.js', bundle(library, 'iife')));
  const cases = Object.entries(rules).flatMap(([rule, groups]) =>
    Object.entries(groups).flatMap(([kind, pages]) =>
      Object.entries(pages).map(([title, page]) => {
        const [markup, pattern] = [page].flat();
        const scripts = `${markup.includes('LitElement') ? `<script src="${litFiles.get(site)}"></script>` : ''}<script>${PRELUDE}</script>`;
        return { rule, kind, pattern, name: `${rule}, ${kind}: ${title}`, url: site.page({ html: scripts + markup }) };
      }),
    ),
  );
  const html = cases.map(({ url }) => `<iframe src="${url}" width="40" height="20"></iframe>`).join('');
  return { cases, url: site.page({ html }) };
}

export function findingsAt(recorder: Recorder, url: string) {
  const id = recorder.session.documents.find((document) => document.url === url)?.id;
  return recorder.findings.filter(({ document }) => document === id);
}

/** Waits until every frame has been judged. */
export async function judged(recorder: Recorder, urls: string[]) {
  const waiting = () => urls.filter((url) => !findingsAt(recorder, url).some(({ tag }) => tag === 'x-done'));
  await expect.poll(waiting, { timeout: 70_000 }).toEqual([]);
}

/** A line for each case whose findings are not as they should be. */
export function surprises(recorder: Recorder, cases, { mended = false } = {}): string[] {
  return cases.flatMap(({ rule, kind, pattern = /./, name, url }) => {
    const findings = findingsAt(recorder, url).filter(({ tag }) => tag !== 'x-done');
    const expected = ({ severity, message, fix, ...finding }) =>
      finding.rule === rule && (severity === 'info') === (kind === 'doubtful') && pattern.test(`${message} ${fix}`);
    const silent = kind === 'correct' || (kind === 'mended' && mended);
    const right = silent ? !findings.length : findings.length && findings.every(expected);
    return right
      ? []
      : `${name} -> ${findings.map((each) => `${each.severity} ${each.rule}: ${each.message}`).join(' | ')}`;
  });
}

/** The top document's findings, once all that has happened so far has been judged. */
export async function findingsOnceJudged(tab: Tab, recorder: Recorder) {
  const marker = `x-done-${Date.now()}`;
  await tab.evaluate((name) => void setTimeout(() => document.head.append(document.createElement(name)), 300), marker);
  await expect.poll(() => recorder.findings.some(({ tag }) => tag === marker)).toBe(true);
  return recorder.findings.filter(({ tag }) => !tag.startsWith('x-done'));
}
