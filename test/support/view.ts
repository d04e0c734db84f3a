import type { Evaluate } from '../../src/driver/browser.ts';
import { until } from '../../src/driver/until.ts';
import type { DocumentDriver, Modifier, MouseOptions, Point } from './driver.ts';

const WAIT_MS = 20_000;

/**
 * What to point at: a CSS selector (`a >>> b` enters a's open shadow root), an element by its text, or a point in the
 * viewport. With `text`, an exact match wins over a partial one, then the innermost; `aria-label` counts as text.
 */
export type Target = string | { selector?: string; text: string } | Point;

/** Runs in the document. */
function locate({ selector = '*', text }) {
  let found = [document];
  for (const part of selector.split('>>>')) {
    found = found.flatMap((parent) => [...(parent.shadowRoot ?? parent).querySelectorAll(part)]);
  }
  found = found.filter((element) => element.getClientRects().length && !element.disabled);
  if (text !== undefined) {
    const names = (element) => [element.textContent.trim(), element.getAttribute('aria-label') ?? ''];
    const exact = found.filter((element) => names(element).includes(text));
    const matches = exact.length
      ? exact
      : found.filter((element) => names(element).some((name) => name.includes(text)));
    found = matches.filter((element) => !matches.some((other) => other !== element && element.contains(other)));
  }
  const [element] = found;
  if (!element) return null;
  const centre = () => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return {
      x: (Math.max(left, 0) + Math.min(right, innerWidth)) / 2,
      y: (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2,
    };
  };
  const { x, y } = centre();
  if (!element.contains(element.getRootNode().elementFromPoint(x, y))) {
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }
  return centre();
}

/** A document to query and to send real, trusted input to: a page, a frame or the panel. */
export class View {
  /** Runs a function (or an expression) in the document's own world, under any CSP. Awaits it; JSON in and out. */
  readonly evaluate: Evaluate;
  readonly #driver: DocumentDriver;

  constructor(driver: DocumentDriver) {
    this.#driver = driver;
    this.evaluate = driver.evaluate;
  }

  /** Polls a function in the document until its result is truthy. */
  waitFor<Result, Arg>(code: ((arg: Arg) => Result) | string, arg?: Arg) {
    return until(String(code), () => this.evaluate(code, arg), WAIT_MS);
  }

  /** The trimmed text of each match, now. Use it with `expect.poll`. */
  texts(selector: string): Promise<string[]> {
    return this.evaluate(
      (all) => Array.from(document.querySelectorAll(all), (each) => each.textContent.trim()),
      selector,
    );
  }

  /** Waits for the target to be rendered and enabled, scrolls to it, and returns its centre. */
  async point(target: Target): Promise<Point> {
    if (typeof target === 'object' && 'x' in target) return target;
    const query = typeof target === 'string' ? { selector: target } : target;
    return until(JSON.stringify(target), () => this.evaluate(locate, query), WAIT_MS);
  }

  async hover(target: Target): Promise<void> {
    await this.#driver.mouse('move', await this.point(target), {});
  }

  /** `{ clickCount: 2 }` is a double click. */
  async click(target: Target, options: MouseOptions = {}): Promise<void> {
    const point = await this.point(target);
    await this.#driver.mouse('move', point, {});
    for (let clickCount = 1; clickCount <= (options.clickCount ?? 1); clickCount++) {
      await this.#driver.mouse('down', point, { ...options, clickCount });
      await this.#driver.mouse('up', point, { ...options, clickCount });
    }
  }

  async drag(from: Target, to: Target, options: MouseOptions = {}): Promise<void> {
    const [start, end] = [await this.point(from), await this.point(to)];
    await this.#driver.mouse('move', start, {});
    await this.#driver.mouse('down', start, options);
    for (const point of [{ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 }, end]) {
      await this.#driver.mouse('move', point, { ...options, held: true });
    }
    await this.#driver.mouse('up', end, options);
  }

  async wheel(target: Target, { deltaX = 0, deltaY = 0, modifiers = [] as Modifier[] }): Promise<void> {
    await this.#driver.wheel(await this.point(target), deltaX, deltaY, modifiers);
  }

  /** Presses keys in turn, on whatever has focus: `press('ArrowDown', 'Shift+Tab', 'Control+a', 'Space')`. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) {
      const modifiers = chord.split(/\+(?=.)/);
      const key = modifiers.pop()!;
      await this.#driver.key(key === 'Space' ? ' ' : key, modifiers as Modifier[]);
    }
  }

  /** Clicks the target, then types. With null it types into whatever has focus. */
  async type(target: Target | null, text: string): Promise<void> {
    if (target) await this.click(target);
    for (const character of text) await this.#driver.key(character, []);
  }

  /** As `type`, but replaces what the field holds. */
  async fill(target: Target, text: string): Promise<void> {
    await this.click(target);
    await this.evaluate(() => void document.execCommand('selectAll'));
    await (text ? this.type(null, text) : this.press('Backspace'));
  }
}
