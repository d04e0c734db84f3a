import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'rolldown';
import { expect, test } from '../support/index.ts';
import { ROOT } from '../../src/driver/paths.ts';

test('a list of 2,000,000 rows scrolls exactly, to its last row', async ({ tab, site }) => {
  const { output } = await build({ input: join(ROOT, 'test/fixtures/long-list.ts'), write: false, logLevel: 'silent' });
  const css = await readFile(join(ROOT, 'src/panel/styles/lists.css'), 'utf8');
  const html = `<style>${css}</style><main style="display: flex; flex-direction: column; height: 400px"></main>`;
  await tab.goto(site.page({ html, script: output[0].code }));
  const firstAndLast = () =>
    tab.evaluate(() => {
      const { left, top, bottom } = document.querySelector('main').getBoundingClientRect();
      return [top + 10, bottom - 10].map((y) => Number(document.elementFromPoint(left + 5, y).textContent));
    });

  await tab.wheel('main', { deltaY: 100 });
  await expect.poll(firstAndLast).toEqual([5, 24]);
  await tab.click('main');
  await tab.press('End');
  await expect.poll(firstAndLast).toEqual([1_999_980, 1_999_999]);
  await tab.press('PageUp', 'ArrowUp');
  await expect.poll(firstAndLast).toEqual([1_999_979, 1_999_998]);
  await tab.press(...Array(19).fill('ArrowDown'));
  await tab.evaluate(() => void (document.querySelector('main').style.height = '200px'));
  await expect.poll(firstAndLast, 'the active row stays in view').toEqual([1_999_989, 1_999_998]);

  // In one frame, the browser reports a scroll before a resize.
  const resizeAndScroll = (height, fraction) =>
    tab.evaluate(
      ([px, part]) => {
        document.querySelector('main').style.height = px;
        const list = document.querySelector('[role=listbox]');
        list.scrollTop = (list.scrollHeight - list.clientHeight) * part;
      },
      [height, fraction],
    );
  await resizeAndScroll('400px', 0.5);
  await expect.poll(firstAndLast).toEqual([999_990, 1_000_009]);
  await resizeAndScroll('200px', 1);
  await expect.poll(firstAndLast).toEqual([1_999_990, 1_999_999]);
  expect((await tab.texts('[role=option]')).length).toBeLessThan(40);
});
