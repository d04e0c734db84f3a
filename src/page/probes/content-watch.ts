import { disconnect, observe, takeRecords } from '../ground/dom.ts';
import { bare } from '../ground/natives.ts';
import { shadowRootOf } from '../watch/observers.ts';

const { MutationObserver } = hook.globals;
const CONTENT = bare({ childList: true, subtree: true });
const MOST_KEPT = 2000;

/** Sees what happens to an element's light and shadow content for a short while. Watches may nest, each at its depth. */
export class ContentWatch {
  readonly #observers: (MutationObserver | undefined)[] = [];
  readonly #seen: (MutationRecord[] | undefined)[] = [];

  /** Returns the shadow root that it watches, if there is one yet. */
  start(depth: number, element: Element, lightOptions: MutationObserverInit = CONTENT): ShadowRoot | undefined {
    const observer = (this.#observers[depth] ??= this.#createObserver(depth));
    const root = shadowRootOf(element);
    this.#seen[depth] = [];
    observe(observer, element, lightOptions);
    if (root) observe(observer, root, CONTENT);
    return root;
  }

  /** Undefined if nothing was started at this depth. Empty if too much happened to judge. */
  finish(depth: number): MutationRecord[] | undefined {
    const seen = this.#seen[depth];
    if (!seen) return undefined;
    const observer = this.#observers[depth]!;
    this.#keep(depth, takeRecords(observer));
    this.#seen[depth] = undefined;
    disconnect(observer);
    return seen.length < MOST_KEPT ? seen : [];
  }

  #createObserver(depth: number): MutationObserver {
    return new MutationObserver((mutations) => this.#keep(depth, mutations));
  }

  #keep(depth: number, mutations: MutationRecord[]): void {
    const seen = this.#seen[depth];
    for (let i = 0; seen && i < mutations.length && seen.length < MOST_KEPT; i++) seen[seen.length] = mutations[i]!;
  }
}
