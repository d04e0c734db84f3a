import { withBuiltIns } from './built-ins.ts';
import { interceptDefine } from './define.ts';
import { awaitAgent } from './door.ts';
import { domMember } from './members.ts';
import { apply, bare, globals, privateWeakMap, uncurry } from './natives.ts';
import type { AnyFunction, Hook } from './types.ts';

/** A proxy keeps the method's name and length, and still prints as native code. */
function intercept<Self>(
  owner: object,
  name: string,
  around: (method: AnyFunction, self: Self, args: unknown[]) => unknown,
): void {
  const methods = owner as Record<string, AnyFunction>;
  methods[name] = new Proxy(methods[name]!, bare({ apply: around }));
}

/** The dormant level: notes what cannot be found out later, and starts no observer, timer or port. */
export function installHook(): void {
  const hook: Hook = {
    tap: undefined,
    standIns: undefined,
    options: { fromLoad: false, stacks: false, restored: false },
    channel: document.createElementNS('http://www.w3.org/1999/xhtml', 'section'),
    defineCalls: [],
    closedRoots: privateWeakMap(),
    internals: privateWeakMap(),
    globals,
    domMember,
    withBuiltIns,
    interceptDefine: (define, registry, args, polyfilled) => interceptDefine(hook, define, registry, args, polyfilled),
  };
  const openRootOf = uncurry(domMember('Element', 'shadowRoot')!.get!);

  intercept(CustomElementRegistry.prototype, 'define', hook.interceptDefine);
  intercept(Element.prototype, 'attachShadow', (attachShadow, host: Element, args) => {
    const root = apply(attachShadow, host, args) as ShadowRoot;
    if (!openRootOf(host)) hook.closedRoots.set(host, root);
    hook.tap?.shadowAttached(host, root);
    return root;
  });
  intercept(HTMLElement.prototype, 'attachInternals', (attachInternals, element: Element, args) => {
    const internals = apply(attachInternals, element, args) as ElementInternals;
    hook.internals.set(element, internals);
    return internals;
  });
  awaitAgent(hook);
}
