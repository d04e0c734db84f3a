import { disconnect, observe, takeRecords } from '../../agent/dom.ts';
import { bare } from '../../agent/natives.ts';
import { shadowRootOf } from '../../tree/observers.ts';

const { MutationObserver } = hook.globals;
const CONTENT = bare({ childList: true, subtree: true });

/** Sees what one synchronous call does to an element's light and shadow content. Calls may nest, each at its depth. */
export class ContentWatch {
  readonly #observers: (MutationObserver | undefined)[] = [];
  readonly #active: boolean[] = [];

  /** Returns the shadow root that it watches, if there is one yet. */
  start(depth: number, element: Element, lightOptions: MutationObserverInit = CONTENT): ShadowRoot | undefined {
    const observer = (this.#observers[depth] ??= new MutationObserver(() => {}));
    const root = shadowRootOf(element);
    this.#active[depth] = true;
    observe(observer, element, lightOptions);
    if (root) observe(observer, root, CONTENT);
    return root;
  }

  /** Undefined if nothing was started at this depth. */
  finish(depth: number): MutationRecord[] | undefined {
    if (!this.#active[depth]) return undefined;
    this.#active[depth] = false;
    const observer = this.#observers[depth]!;
    const mutations = takeRecords(observer);
    disconnect(observer);
    return mutations;
  }
}
