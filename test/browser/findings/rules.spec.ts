import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readRules } from '../../../scripts/rules/read-rules.ts';
import { helpBlocks } from '../../../src/panel/findings/help-blocks.ts';
import { expect, test } from '../../support/index.ts';
import { judged, pageOfCases, surprises } from './cases.ts';

/** `RULE=never-defined,update-loop` tests only these. */
const only = process.env.RULE?.split(',');
const RULES = readRules().filter(({ meta }) => !only || only.includes(meta.id));

async function examplesOf({ path, meta, help }) {
  const { examples } = await import(pathToFileURL(join(path, 'examples.ts')).href);
  const kind = meta.severity === 'info' ? 'doubtful' : 'failing';
  const shown = helpBlocks(help).find(({ isCode }) => isCode).text;
  return [meta.id, { ...examples, [kind]: { ...examples[kind], "the manual's example": shown } }];
}

for (const theme of new Set(RULES.map(({ meta }) => meta.theme))) {
  const tag = theme === 'content' ? '@quick' : [];
  test(`the rules about ${theme} tell mistakes from look-alikes`, { tag }, async ({ tab, site }) => {
    const rules = await Promise.all(RULES.filter(({ meta }) => meta.theme === theme).map(examplesOf));
    const { url, cases } = pageOfCases(site, Object.fromEntries(rules));
    const recorder = await tab.record();
    await tab.goto(url);
    await judged(
      recorder,
      cases.map((each) => each.url),
    );
    await expect.poll(() => surprises(recorder, cases), { timeout: 10_000 }).toEqual([]);
    await tab.evaluate(() => Array.from(window, (frame) => void frame.mend?.()));
    await expect.poll(() => surprises(recorder, cases, { mended: true })).toEqual([]);
  });
}
