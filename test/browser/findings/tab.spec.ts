import { expect, test } from '../../support/index.ts';

const option = (text) => ({ selector: '[role=option]', text });

test('the Findings tab lists, explains, links and mutes', { tag: '@quick' }, async ({ tab, site }, { outputDir }) => {
  await tab.goto(`${site.origin}/demo/mistakes.html`);
  const panel = await tab.openPanel();
  const text = async (selector) => (await panel.texts(selector)).join('\n');
  await panel.click('#tab-findings');
  await expect.poll(() => text('.notice')).toMatch(/need a recording from load.*children-not-parsed/);
  await panel.screenshot(`${outputDir}/late.png`);
  await panel.click({ selector: '.notice button', text: 'Reload and record' });
  await expect.poll(() => text('#tab-findings')).toBe('Findings18');
  await expect.poll(() => text('.notice')).toBe('');

  await panel.click(option('Constructor threw'));
  await panel.press('ArrowUp');
  await expect
    .poll(() => text('[aria-label=Finding]'))
    .toMatch(/<garden-sign>.*adds children.*Fix:.*Evidence.*mistakes\.js.*MyCard.*Why:/s);
  expect(await panel.axe()).toEqual([]);
  await panel.screenshot(`${outputDir}/light.png`);
  await panel.click('.finding-evidence .link');
  await expect.poll(() => text('[role=tab][aria-selected=true]')).toBe('Timeline');
  await panel.click('#tab-findings');
  await panel.click('.finding-elements .link');
  await expect.poll(() => text('[role=treeitem][aria-selected=true]')).toMatch(/garden-sign.*1 finding/);
  await panel.screenshot(`${outputDir}/tree.png`);
  await expect.poll(() => text('[role=treeitem]')).toMatch(/seed-label.*1 finding/);
  await panel.click('[role=treeitem]:has(.finding-badge) .finding-badge');
  await expect.poll(() => text('.finding-title')).toBe('Constructor threw');

  await panel.click({ selector: 'button', text: 'Mute for this site' });
  await expect.poll(() => text('#tab-findings')).toBe('Findings17');
  await panel.setTheme('dark');
  await panel.setWidth(400);
  await panel.type('[aria-label="Filter findings"]', 'seed');
  await expect.poll(() => panel.texts('.finding-rule')).toEqual(['children-not-parsed', 'unslotted-content']);
  expect(await panel.axe()).toEqual([]);
  await panel.screenshot(`${outputDir}/dark.png`);

  await tab.goto(`${site.otherOrigin}/demo/mistakes.html`);
  await expect.poll(() => text('#tab-findings')).toBe('Findings18');
  await tab.goto(`${site.origin}/demo/mistakes.html`);
  await panel.click('[aria-label="Unmute constructor-threw"]');
  await expect
    .poll(() => panel.texts('.finding-rule'))
    .toEqual(['constructor-threw', 'children-not-parsed', 'unslotted-content']);
});
