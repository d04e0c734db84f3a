import { type Channel, ToAgent, ToBridge } from '../protocol/channel.ts';
import { anyShadowRoot } from './shadow-roots.ts';

const SLICE_MS = 8;

interface Scope {
  elements: ArrayLike<Element>;
  next: number;
  /** It is, or lies in, a closed root that the agent may not know. */
  closed: boolean;
  skipsOpenRoots?: boolean;
}

const mayBeCustom = (element: Element): boolean =>
  element.namespaceURI === 'http://www.w3.org/1999/xhtml' &&
  (element.localName.includes('-') || element.hasAttribute('is'));

/**
 * Finds closed shadow roots for the agent. That lives in the page's world, so it gets only what the page could reach
 * anyway by defining a name: an element in a closed root that is, or could become, a custom element. Returns a
 * function that stops the search.
 */
export function serveClosedRoots(channel: Channel, isOurs: (element: Element) => boolean): () => void {
  const scopes: Scope[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function visit(element: Element, scope: Scope): void {
    if (isOurs(element)) return;
    if (scope.closed && mayBeCustom(element)) {
      scope.closed = false;
      channel.sendElement(ToAgent.closedRoot, element as HTMLElement);
    }
    const root = anyShadowRoot(element);
    if (root && !(scope.skipsOpenRoots && root.mode === 'open'))
      scopes.push({ elements: root.querySelectorAll('*'), next: 0, closed: scope.closed || root.mode === 'closed' });
  }

  function search(): void {
    const deadline = performance.now() + SLICE_MS;
    for (let steps = 1, scope; (scope = scopes.at(-1)) && (steps % 64 || performance.now() < deadline); steps++) {
      const element = scope.elements[scope.next++];
      if (element) visit(element, scope);
      else scopes.pop();
    }
    timer = scopes.length ? setTimeout(search, SLICE_MS) : undefined;
  }

  function begin(top: Element, skipsOpenRoots: boolean): void {
    for (const elements of [top.querySelectorAll('*'), [top]])
      scopes.push({ elements, next: 0, closed: false, skipsOpenRoots });
    timer ??= setTimeout(search);
  }

  const subscriptions = [
    channel.onElement(ToBridge.findClosedRoots, (element) => begin(element, false)),
    channel.onElement(ToBridge.findOuterClosedRoots, (element) => begin(element, true)),
    channel.onElement(ToBridge.openClosedRoot, (host) => {
      // Another extension's host is never `:defined`, unless the page has defined its name.
      const root = host.localName.includes('-') && host.matches(':defined') && !isOurs(host) && anyShadowRoot(host);
      const inside = root && Array.from(root.querySelectorAll('*')).find((element) => element instanceof HTMLElement);
      if (inside) channel.sendElement(ToAgent.closedRoot, inside);
    }),
  ];
  return () => {
    clearTimeout(timer);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
