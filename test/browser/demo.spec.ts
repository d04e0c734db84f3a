import { expect, test } from '../support/index.ts';
import { axe } from '../support/panel.ts';

test('the demo works, and gives no findings', { tag: '@quick' }, async ({ tab, site }) => {
  const recorder = await tab.record();
  await tab.goto(`${site.origin}/demo/index.html`);
  await tab.click('#basil >>> button');
  await tab.click('star-rating >>> button[value="2"]');
  await tab.click({ text: 'Log it' });
  await tab.click({ text: 'Reset' });
  await tab.click({ text: 'Log it' });
  expect(await tab.texts('log-entry')).toEqual([
    'Harvested Tomatoes: 4 of 5',
    'Harvested Tomatoes: 2 of 5',
    'Watered Basil',
    'Turned on the sensors',
  ]);
  await expect
    .poll(() => recorder.lines())
    .toEqual(
      expect.arrayContaining([
        'upgrade weather-outlook define',
        'shadow level-meter closed',
        'connected ripple-button',
        'dispatch plant-bed bed-watered',
        'form star-rating formResetCallback',
        'disconnected log-entry',
      ]),
    );
  await tab.waitFor(() => document.getAnimations().length === 0);
  expect(await axe(tab)).toEqual([]);
  expect(recorder.findings).toEqual([]);
});
