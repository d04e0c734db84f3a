import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { PanelDriver } from './driver.ts';
import { ROOT } from '../../src/driver/paths.ts';
import { View } from './view.ts';

export async function savePng(base64: string, path?: string): Promise<Buffer> {
  const png = Buffer.from(base64, 'base64');
  if (path) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, png);
  }
  return png;
}

/** Runs axe-core, and returns a line for each violation: expect `[]`. */
export async function axe(view: View): Promise<string[]> {
  const source = await readFile(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');
  await view.evaluate(`void (() => {${source}\n})()`);
  return view.evaluate(async () => {
    const { violations } = await globalThis.axe.run();
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}: ${node.failureSummary}`));
  });
}

/** The extension's panel in the real DevTools. It opens light and 1280 px wide. */
export class Panel extends View {
  readonly #driver: PanelDriver;
  #closed = false;

  constructor(driver: PanelDriver) {
    super(driver);
    this.#driver = driver;
  }

  /** Comes back to the panel from another tool. */
  async show(): Promise<void> {
    await this.#driver.show();
    // Until the panel has been drawn again, a click goes to the tool that was there.
    await this.evaluate(
      () =>
        new Promise((done) => {
          requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(() => done(null))));
          setTimeout(() => done(null), 3000);
        }),
    );
  }

  /** The id of the selected tool: `elements` or `sources` in Chrome, `inspector` or `jsdebugger` in Firefox. */
  currentTool(): Promise<string> {
    return this.#driver.currentTool();
  }

  /** Changes DevTools' own theme. The panel hears of it a moment later. */
  setTheme(theme: 'light' | 'dark'): Promise<void> {
    return this.#driver.setTheme(theme);
  }

  /** Up to 1400. */
  async setWidth(width: number): Promise<void> {
    await this.#driver.setWidth(width);
    await this.waitFor((wanted) => Math.abs(innerWidth - wanted) <= 2, width);
  }

  /** Chooses a file in an `<input type="file">`, which may be hidden. Give a path, or a name and the content. */
  async setFile(selector: string, path: string, content?: string | Uint8Array): Promise<void> {
    const base64 = Buffer.from(content ?? (await readFile(path))).toString('base64');
    await this.waitFor((input) => document.querySelector(input) !== null, selector);
    await this.evaluate(
      ({ selector, name, base64 }) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
        const input = document.querySelector(selector);
        input.files = transfer.files;
        for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
      },
      { selector, name: basename(path), base64 },
    );
  }

  /** A line for each axe-core violation: expect `[]`. */
  axe(): Promise<string[]> {
    return axe(this);
  }

  /** A PNG of all of DevTools, also written to `path` if given. */
  async screenshot(path?: string): Promise<Buffer> {
    return savePng(await this.#driver.screenshot(), path);
  }

  /** Closes DevTools. */
  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.#driver.close();
  }
}
