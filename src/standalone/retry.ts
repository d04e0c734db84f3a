import { apply, bare } from '../page/hook/natives.ts';
import { listen } from './channel.ts';

/** Makes attempts until one succeeds: soon, and at the latest just before the page's first definition. */
export function retryBeforeDefine(attempt: () => boolean): void {
  const { prototype } = CustomElementRegistry;
  const { define } = prototype;
  let done = false;

  /** Returns the `define` to go on with. An attempt may wrap it, so the trap steps aside, unless the page has wrapped that. */
  function retry(): typeof define {
    const onTop = prototype.define === trap;
    if (onTop) prototype.define = define;
    done ||= attempt();
    const next = onTop ? prototype.define : define;
    if (onTop && !done) prototype.define = trap;
    return next;
  }

  const retryFirst = (_: unknown, registry: unknown, args: unknown[]): unknown => apply(retry(), registry, args);
  const trap: typeof define = (prototype.define = new Proxy<typeof define>(define, bare({ apply: retryFirst })));
  listen(window, 'readystatechange', retry, true);
  setTimeout(retry);
}
