import { mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Panel } from '../support/index.ts';

export const button = (text: string) => ({ selector: 'button, label', text });
export const tabNamed = (text: string) => ({ selector: '[role=tab]', text });
export const eventRow = (text: string) => ({ selector: '[aria-label=Events] .row', text });

/** The text of each cell of each row in view. */
export const cellsOf = (panel: Panel, table: string): Promise<string[][]> =>
  panel.evaluate(
    (label) =>
      Array.from(document.querySelectorAll(`[aria-label="${label}"] .row`), ({ children }) =>
        Array.from(children, (cell) => cell.textContent.trim()),
      ),
    table,
  );

/** The list's rows as `kind <tag> details`. */
export const listed = async (panel: Panel) =>
  (await cellsOf(panel, 'Events')).map(([, kind, element, details]) =>
    `${kind} ${element.replace(/ \d+$/, '')} ${details}`.trim(),
  );

/** A native menu takes no synthetic input. */
export const choose = (panel: Panel, label: string, value: string) =>
  panel.evaluate(
    ({ label, value }) => {
      const select = document.querySelector(`select[aria-label="${label}"]`);
      select.value = value;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    },
    { label, value },
  );

/** Opens the panel on the Timeline tab, then loads the page, so that all of it is recorded. */
export async function recordInPanel(tab, site, url: string): Promise<Panel> {
  await tab.goto(site.page({}));
  const panel = await tab.openPanel();
  await panel.click(tabNamed('Timeline'));
  await panel.point({ selector: '.app-bar', text: 'Attached after load' });
  await tab.goto(url);
  return panel;
}

/** The centre of the widest stretch of the chart that has a kind's colour, and its width; null if there is none. */
export const barOf = (panel: Panel, kind: string) =>
  panel.evaluate((name) => {
    const canvas = document.querySelector('canvas');
    const { left, top } = canvas.getBoundingClientRect();
    const wanted = parseInt(getComputedStyle(canvas).getPropertyValue(`--kind-${name}`).slice(1), 16) * 256 + 255;
    const pixels = new DataView(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    let best = null;
    for (let at = 0, width = 0; at < canvas.width * canvas.height; at++) {
      width = pixels.getUint32(at * 4) === wanted ? (at % canvas.width ? width : 0) + 1 : 0;
      if (width <= (best?.width ?? 0)) continue;
      best = { x: left + (at % canvas.width) - width / 2, y: top + Math.floor(at / canvas.width) + 6, width };
    }
    return best;
  }, kind);

export async function saveDownloadsIn(app, downloadPath: string) {
  await mkdir(downloadPath, { recursive: true });
  const { raw } = app.driver;
  if (app.name === 'chrome') return raw.pipe.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
  await raw.privileged(
    `Services.prefs.setIntPref('browser.download.folderList', 2);
     Services.prefs.setBoolPref('browser.download.alwaysOpenPanel', false);
     Services.prefs.setStringPref('browser.download.dir', downloadPath);`,
    { downloadPath },
  );
}

/** Waits for an exported trace to be written whole. */
export async function savedTrace(folder: string): Promise<string> {
  const saved = async () => {
    const name = (await readdir(folder)).find((each) => each.endsWith('.json'));
    return name ? readFile(join(folder, name), 'utf8').catch(() => '') : '';
  };
  await expect.poll(saved).toMatch(/}}\n$/);
  return saved();
}
