import { MOST_DEFINITIONS } from '../../protocol/limits.ts';
import { wrapCallbacks } from './callbacks.ts';
import { apply, bare, globals, privateWeakMap } from './natives.ts';
import type { AnyFunction, DefineCall, Hook } from './types.ts';

/** Keeps each call for as long as its registry lives. */
const callsByRegistry = privateWeakMap<object, DefineCall[]>();

/**
 * A page can have two hooks, as when the Vite plugin's script follows the extension's or a test's. The later one hands
 * on its stand-in, and so adds this mark and the real class as further arguments, which the browser ignores.
 */
const STANDS_FOR = 'ce-devtools:stands-for';

function remember(hook: Hook, call: DefineCall): void {
  if (hook.defineCalls.length >= MOST_DEFINITIONS) return;
  const calls = callsByRegistry.get(call.registry) ?? [];
  callsByRegistry.set(call.registry, calls);
  calls[calls.length] = call;
  hook.defineCalls[hook.defineCalls.length] = new globals.WeakRef(call);
}

export function interceptDefine(
  hook: Hook,
  define: AnyFunction,
  registry: unknown,
  args: unknown[],
  polyfilled = false,
): unknown {
  if (typeof registry !== 'object' || !registry || args.length < 2) return apply(define, registry, args);
  const given = args[1];
  const isStandIn = args.length === 5 && args[3] === STANDS_FOR;
  const call: DefineCall = bare({
    registry,
    name: args[0],
    class: isStandIn ? args[4] : given,
    options: args[2],
    callbacks: bare({}),
    site: new globals.Error(),
    start: globals.now(),
  });
  remember(hook, call);

  const run = (registered: unknown): unknown => {
    try {
      const passed = registered === given ? args : [args[0], registered, call.options, STANDS_FOR, given];
      return apply(define, registry, passed);
    } catch (error) {
      call.failed = true;
      call.error = error;
      throw error;
    } finally {
      unwrap();
      call.end = globals.now();
    }
  };
  const unwrap = wrapCallbacks(hook, call);
  const register = (): unknown =>
    hook.standIns && !polyfilled && !isStandIn ? hook.standIns.define(call, run) : run(given);
  return hook.tap ? hook.tap.define(call, register) : register();
}
