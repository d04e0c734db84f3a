import { expect, type Panel } from '../support/index.ts';
import { row } from './tree-view.ts';

export const labelled = (label) => `.inspector [aria-label^=${JSON.stringify(label)}]`;
export const toggleSection = (panel: Panel, text) => activate(panel, '.inspector .section-toggle', text);
export const goTo = (panel: Panel, text) => panel.click({ selector: '.inspector-pages button', text });
export const unfold = (panel: Panel, text) => activate(panel, '.twisty-button', text);
export const expectText = (panel: Panel, selector, text) =>
  expect.poll(async () => (await panel.texts(selector)).join('\n')).toContain(text);
export const expectIn = (panel: Panel, section, text) => expectText(panel, `section[aria-label="${section}"]`, text);

/** Sections above it that are still loading would move a control from under the pointer. */
async function focus(panel: Panel, selector, text = '') {
  await panel.waitFor(
    ([wanted, start]) => {
      const control = [...document.querySelectorAll(wanted)].find(({ textContent }) => textContent.startsWith(start));
      control?.focus();
      return control === document.activeElement;
    },
    [selector, text],
  );
}

export async function activate(panel: Panel, selector, text = '') {
  await focus(panel, selector, text);
  await panel.press('Space');
}

export async function typeInto(panel: Panel, label, text) {
  await focus(panel, labelled(label));
  await panel.type(null, text);
}

/** Rows still move while the page and its frames are read. */
export const select = (panel: Panel, label) =>
  expect(async () => {
    await panel.click(row(label));
    await expect.poll(async () => (await panel.texts('.inspector-title')).join(), { timeout: 2000 }).toContain(label);
  }).toPass({ timeout: 20_000 });
