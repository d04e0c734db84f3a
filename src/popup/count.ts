import browser from 'webextension-polyfill';
import { ACCESS_WAIT_MS, FRAMES_WAIT_MS, settlesWithin } from '../protocol/patience.ts';

export interface NameCount {
  name: string;
  count: number;
  /** Those that wait for a definition, or failed to upgrade. */
  notDefined: number;
}

/** Runs in each frame's isolated world, where closed roots can be opened. It may use nothing from this module. */
function countInFrame(): NameCount[] {
  const counts = new Map<string, NameCount>();
  // A form's fields hide its members.
  const read = <Value>(element: Element, member: string): Value =>
    Reflect.get(Element.prototype, member, element) as Value;
  const roots: (Document | ShadowRoot)[] = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      if (!(element instanceof HTMLElement)) continue;
      const shadowRoot = chrome.dom
        ? chrome.dom.openOrClosedShadowRoot(element)
        : read<ShadowRoot | null>(element, 'openOrClosedShadowRoot');
      if (shadowRoot) roots.push(shadowRoot);
      const tag = read<string>(element, 'localName');
      const name = tag.includes('-') ? tag : Element.prototype.getAttribute.call(element, 'is');
      if (!name?.includes('-')) continue;
      const entry = counts.get(name) ?? { name, count: 0, notDefined: 0 };
      counts.set(name, entry);
      entry.count++;
      if (!Element.prototype.matches.call(element, ':defined')) entry.notDefined++;
    }
  }
  return [...counts.values()];
}

/** Custom elements by name, the most used first. Rejects where extensions may not run. */
async function countIn(target: browser.Scripting.InjectionTarget): Promise<NameCount[]> {
  const frames = await browser.scripting.executeScript({ target, func: countInFrame, injectImmediately: true });
  if (!frames.some((frame) => frame?.result)) throw new Error('No frame answered.');
  const totals = new Map<string, NameCount>();
  for (const entry of frames.flatMap((frame) => (frame?.result ?? []) as NameCount[])) {
    const { count = 0, notDefined = 0 } = totals.get(entry.name) ?? {};
    totals.set(entry.name, { name: entry.name, count: count + entry.count, notDefined: notDefined + entry.notDefined });
  }
  return [...totals.values()].sort((a, b) => b.count - a.count || a.name.localeCompare(b.name));
}

export type Tally = 'no-access' | 'busy' | { names: NameCount[]; lacksFrames: boolean };

/** Counts in the active tab. While the page or a frame keeps it waiting, it reports what is known so far. */
export async function countCustomElements(report: (tally: Tally) => void): Promise<void> {
  try {
    const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
    const tabId = tab!.id!;
    const top = countIn({ tabId, frameIds: [0] });
    if (!(await settlesWithin(tab!.url ? FRAMES_WAIT_MS : ACCESS_WAIT_MS, top)))
      report(tab!.url ? 'busy' : 'no-access');
    const names = await top;
    const all = countIn({ tabId, allFrames: true });
    if (!(await settlesWithin(FRAMES_WAIT_MS, all))) report({ names, lacksFrames: true });
    report({ names: await all, lacksFrames: false });
  } catch {
    report('no-access');
  }
}
