import browser from 'webextension-polyfill';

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

/** The active tab's custom elements by name, the most used first. Rejects where extensions may not run. */
export async function countCustomElements(): Promise<NameCount[]> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const frames = await browser.scripting.executeScript({
    target: { tabId: tab!.id!, allFrames: true },
    func: countInFrame,
    injectImmediately: true,
  });
  if (!frames.some((frame) => frame?.result)) throw new Error('No frame answered.');
  const totals = new Map<string, NameCount>();
  for (const entry of frames.flatMap((frame) => (frame?.result ?? []) as NameCount[])) {
    const { count = 0, notDefined = 0 } = totals.get(entry.name) ?? {};
    totals.set(entry.name, { name: entry.name, count: count + entry.count, notDefined: notDefined + entry.notDefined });
  }
  return [...totals.values()].sort((a, b) => b.count - a.count || a.name.localeCompare(b.name));
}
