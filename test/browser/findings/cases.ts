// Runs many small pages in one tab, each in a frame of its own, with the names of `PRELUDE` in scope.
import { bundle, expect, type Recorder, type Site, type Tab } from '../../support/index.ts';

/** Once `x-done` is reported as never defined, all that came before it has been judged. */
const DONE = `setTimeout(() => document.documentElement.append(document.createElement('x-done')), 300)`;
const PRELUDE = `const $ = (selector = 'x-a') => document.querySelector(selector);
  const make = (...args) => document.createElement(...args);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const move = (element = $()) => document.body.append(element);
  addEventListener('load', () => ${DONE});`;

const litFiles = new WeakMap();

const BUNDLED = /<script type="module" data-bundle>([^]*?)<\/script>/g;

const withBundles = (site: Site, markup: string) =>
  markup.replace(BUNDLED, (_, code) => `<script type="module" src="${site.file('page.js', bundle(code))}"></script>`);

/** Serves a page. Its scripts that are marked `data-bundle` are bundled. */
export function servePage(site: Site, markup: string): string {
  const library = "import { LitElement, html, css } from 'lit'; Object.assign(window, { LitElement, html, css });";
  if (!litFiles.has(site)) litFiles.set(site, site.file('lit.js', bundle(library, 'iife')));
  const html = withBundles(site, markup);
  const lit = html.includes('LitElement') ? `<script src="${litFiles.get(site)}"></script>` : '';
  return site.page({ html: `${lit}<script>${PRELUDE}</script>${html}` });
}

/** Vue's build for bundlers reads these. */
const VUE_FLAGS =
  'var __VUE_OPTIONS_API__ = true, __VUE_PROD_DEVTOOLS__ = false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__ = false;';

/** Serves a whole page, which has names of its own and drives itself for up to half a second. */
export function serveReport(site: Site, markup: string): string {
  // Many frames share a thread. To keep each page's steps in order, its waits begin once all have loaded, and are stretched.
  const timers = `{ const wait = setTimeout, cancel = clearTimeout, later = new Map(); let isCalm = false;
    top.addEventListener('load', () => requestIdleCallback(() => { isCalm = true; later.forEach((start, id) => later.set(id, start())); }, { timeout: 3000 }));
    clearTimeout = (id) => { cancel(id); if (isCalm) cancel(later.get(id)); later.delete(id); };
    setTimeout = (work, ms, ...rest) => {
      const start = () => wait(work, ms >= 50 ? ms * 3 : ms, ...rest);
      if (isCalm || !(ms >= 50)) return start();
      const id = wait(() => {});
      later.set(id, start);
      return id;
    };
    setTimeout(() => document.head.append(document.createElement('x-done')), 600); }`;
  const script = `<script>${VUE_FLAGS} ${timers}</script>`;
  return site.page({ html: script + withBundles(site, markup) });
}

export const pageOfFrames = (site: Site, urls: string[]) =>
  site.page({
    html: urls.map((url) => `<iframe src="${url}" width="800" height="400" style="position: fixed"></iframe>`).join(''),
  });

/** One page with a frame for each example. Returns its URL, and each example with its frame's URL. */
export function pageOfCases(site: Site, rules) {
  const cases = Object.entries(rules).flatMap(([rule, groups]) =>
    Object.entries(groups).flatMap(([kind, pages]) =>
      Object.entries(pages).map(([title, page]) => {
        const [markup, pattern] = [page].flat();
        return { rule, kind, pattern, name: `${rule}, ${kind}: ${title}`, url: servePage(site, markup) };
      }),
    ),
  );
  return {
    cases,
    url: pageOfFrames(
      site,
      cases.map(({ url }) => url),
    ),
  };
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
    // A page with one mistake may deserve another rule's hint too.
    const isAside = (finding) => finding.rule !== rule && finding.severity === 'info';
    const right = silent
      ? !findings.length
      : findings.some(expected) && findings.every((each) => expected(each) || isAside(each));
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
