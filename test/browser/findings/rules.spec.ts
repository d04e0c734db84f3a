import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { helpBlocks } from '../../../src/panel/findings/help-blocks.ts';
import { RULE_IDS } from '../../../src/protocol/rules.ts';
import { expect, test } from '../../support/index.ts';
import { ROOT } from '../../../src/cli/paths.ts';
import { judged, pageOfCases, surprises } from './cases.ts';
import { CLASS_CASES } from './class-cases.ts';
import { LIFECYCLE_CASES } from './lifecycle-cases.ts';
import { WIRING_CASES } from './wiring-cases.ts';

const GROUPS = { lifecycle: LIFECYCLE_CASES, classes: CLASS_CASES, wiring: WIRING_CASES };
const MANUAL = readFileSync(join(ROOT, 'docs/findings.md'), 'utf8');

function withManualExample([rule, cases]) {
  const example = helpBlocks(MANUAL, rule).find(({ isCode }) => isCode).text;
  return [rule, { ...cases, failing: { ...cases.failing, "the manual's example": example } }];
}

test('every rule has two failing pages and two correct ones', () => {
  const all = { ...LIFECYCLE_CASES, ...CLASS_CASES, ...WIRING_CASES };
  const covered = (id) => [all[id]?.failing, all[id]?.correct].every((pages) => Object.keys(pages ?? {}).length >= 2);
  expect(RULE_IDS.filter((id) => !covered(id))).toEqual([]);
});

for (const [group, rules] of Object.entries(GROUPS)) {
  test(`the rules about ${group} tell mistakes from look-alikes`, async ({ tab, site }) => {
    const { url, cases } = pageOfCases(site, Object.fromEntries(Object.entries(rules).map(withManualExample)));
    const recorder = await tab.record();
    await tab.goto(url);
    await judged(
      recorder,
      cases.map((each) => each.url),
    );
    await expect.poll(() => surprises(recorder, cases)).toEqual([]);
    await tab.evaluate(() => Array.from(window, (frame) => void frame.mend?.()));
    await expect.poll(() => surprises(recorder, cases, { mended: true })).toEqual([]);
  });
}
