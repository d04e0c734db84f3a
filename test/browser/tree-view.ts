import { expect, type Panel } from '../support/index.ts';

export const SEARCH = '[aria-label="Search elements"]';
export const row = (text: string) => ({ selector: '[role=treeitem]', text });
export const openTab = (panel: Panel, text: string) => panel.click({ selector: '[role=tab]', text });

/** A page script that defines empty classes, named as `x-card` gives `XCard`. */
export const define = (...names: string[]) =>
  names
    .map(
      (name) =>
        `customElements.define('${name}', class ${name.replace(/(?:^|-)(.)/g, (_, c) => c.toUpperCase())} extends HTMLElement {});`,
    )
    .join('\n');

/** The rows in view, indented by level, with their marks: ` <x-a> [open root]`. */
export const outline = (panel: Panel, marks = true) =>
  panel.evaluate(
    (withMarks) =>
      Array.from(document.querySelectorAll('[role=treeitem]'), (item) =>
        [
          ' '.repeat(Math.min(20, item.ariaLevel - 1)) + item.querySelector('.mono').textContent,
          ...Array.from(withMarks ? item.querySelectorAll('.marks .badge') : [], (mark) => `[${mark.textContent}]`),
        ].join(' '),
      ),
    marks,
  );

export const expectOutline = (panel: Panel, rows: string[], marks = true) =>
  expect.poll(() => outline(panel, marks)).toEqual(rows);

export const expectSelected = (panel: Panel, label: string) =>
  expect.poll(() => panel.texts('[role=treeitem][aria-selected=true] > .mono')).toEqual([label]);

export const choose = (panel: Panel, label: string, value: string) =>
  panel.evaluate(
    ([name, chosen]) => {
      const select = document.querySelector(`select[aria-label="${name}"]`);
      select.value = chosen;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    },
    [label, value],
  );
