import { ToAgent, ToBridge } from '../../protocol/channel.ts';
import { channel } from '../ground/channel.ts';
import { documentElement, getRootNode, hostOf, method, readyState } from '../ground/dom.ts';
import { guarded, listen } from '../ground/lifetime.ts';
import { apply } from '../ground/natives.ts';
import { flushing, requestFlush } from '../ground/outbox.ts';
import { intercept } from '../ground/patch.ts';
import { queueAddition } from './additions.ts';
import {
  elementAdded,
  elementRemoved,
  hasFoundRoots,
  rootAttached,
  shadowRootOf,
  watchRoot,
} from '../watch/observers.ts';

// A closed root that the parser attached, or that is older than the hook, can be opened only by the bridge.

const MOST_SUSPECTS = 1000;

/** Searching costs a call for each element, so new content is searched only on pages that use such roots. */
let pageUsesThem = false;
let suspects: Element[] = [];
/** Until the search that follows parsing: no parsed element has left the document's own tree. */
let parsedStayedPut = hook.options.fromLoad;

const queryFirst = method<(document: Document, selector: string) => Element | null>('Document.querySelector');

/** An open root that a script attached can hold a parsed one only if that was moved there, or cloned from a template. */
const mayLieInOpenRoots = (): boolean =>
  !parsedStayedPut || pageUsesThem || hasFoundRoots || !!queryFirst(document, 'template');

/** Takes in the root that holds the element, and those around it. */
function learnRootsAround(element: Element): void {
  for (let root = getRootNode(element), host = hostOf(root); host; root = getRootNode(host), host = hostOf(root)) {
    if (shadowRootOf(host)) continue;
    watchRoot(root as ShadowRoot);
    pageUsesThem = true;
    rootAttached.emit(host);
    queueAddition(host);
  }
}

function search(element: Element | null): void {
  if (!element) return;
  if (suspects.length < MOST_SUSPECTS) suspects[suspects.length] = element;
  else suspects = [documentElement(document)!];
  requestFlush();
}

/** Only an HTML element can cross to the bridge. */
const tellBridge = (type: string, element: Element): void =>
  guarded(() => channel.sendElement(type, element as HTMLElement));

/** The element's shadow root of any kind. Only for the element that the user is inspecting: see docs/architecture.md. */
export function inspectedShadowRoot(element: Element): ShadowRoot | undefined {
  if (!shadowRootOf(element)) tellBridge(ToBridge.openClosedRoot, element);
  return shadowRootOf(element);
}

export function findClosedRoots(): void {
  channel.onElement(ToAgent.closedRoot, learnRootsAround);
  elementAdded.on((element) => pageUsesThem && search(element));
  elementRemoved.on((_, parent) => (parsedStayedPut &&= getRootNode(parent) !== document));
  flushing.on((treeComplete) => {
    // The search would take turns with the walk, and so hold up the tree.
    if (!treeComplete || !suspects.length) return;
    const scope = mayLieInOpenRoots() ? ToBridge.findClosedRoots : ToBridge.findOuterClosedRoots;
    for (const element of suspects.splice(0)) tellBridge(scope, element);
    parsedStayedPut = false;
  });
  for (const [owner, key] of [
    [Element.prototype, 'setHTMLUnsafe'],
    [ShadowRoot.prototype, 'setHTMLUnsafe'],
    [Document, 'parseHTMLUnsafe'],
  ] as const) {
    intercept(owner, key, 'value', (original, self, args) => {
      pageUsesThem = true;
      return apply(original, self, args);
    });
  }
  listen(document, 'DOMContentLoaded', () => search(documentElement(document)));
  if (readyState(document) !== 'loading') search(documentElement(document));
}
