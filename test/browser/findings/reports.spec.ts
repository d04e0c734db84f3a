import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, ROOT, test } from '../../support/index.ts';
import { findingsAt, judged, pageOfFrames, serveReport } from './cases.ts';

// Pages after public bug reports: see test/fixtures/reports/README.md.

const FOLDER = join(ROOT, 'test/fixtures/reports');
const SETS = readdirSync(FOLDER).filter((name) => !name.includes('.'));

/** Each page, with the rule that must name its cause, or else the one warning that it may have. */
function pagesOf(set) {
  const entries = JSON.parse(readFileSync(join(FOLDER, set, 'index.json'), 'utf8'));
  return entries.flatMap(({ name, rule, twin, correct }) => [
    ...(rule || correct ? [{ file: `${name}.html`, rule }] : []),
    ...(correct ? [] : [{ file: `${name}.fixed.html`, allowed: twin }]),
  ]);
}

function surprise({ file, rule, allowed }, findings) {
  const problems = findings.filter((each) => each.severity !== 'info' && each.rule !== allowed);
  const isRight = rule ? findings.some((each) => each.rule === rule) : !problems.length;
  return isRight
    ? []
    : `${file} -> ${findings.map((each) => `${each.severity} ${each.rule}: ${each.message}`).join(' | ')}`;
}

/** The frames of a tab share one focus, so a page whose cause lies there gets a tab to itself. */
function batchesOf(pages) {
  const needsFocus = ({ rule }) => rule === 'lost-focus';
  return [pages.filter((page) => !needsFocus(page)), ...pages.filter(needsFocus).map((page) => [page])];
}

for (const set of SETS) {
  test(`the causes in ${set} are named, and the corrected pages give no error or warning`, async ({
    tab,
    site,
    product,
  }) => {
    test.skip(product === 'firefox' && set !== 'first-sample' && !process.env.ALL_REPORTS, 'ALL_REPORTS=1 runs it');
    const pages = pagesOf(set).map((page) => ({
      ...page,
      url: serveReport(site, readFileSync(join(FOLDER, set, page.file), 'utf8')),
    }));
    const recorder = await tab.record();
    const findingsOf = ({ url }) => findingsAt(recorder, url).filter(({ tag }) => tag !== 'x-done');
    for (const batch of batchesOf(pages)) {
      const urls = batch.map(({ url }) => url);
      await tab.goto(pageOfFrames(site, urls));
      await judged(recorder, urls);
      await expect
        .configure({ soft: true })
        .poll(() => batch.flatMap((page) => surprise(page, findingsOf(page))), { timeout: 10_000 })
        .toEqual([]);
    }
  });
}
