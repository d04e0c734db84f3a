import { MOST_DEFINITIONS } from '../../protocol/limits.ts';
import { wrapCallbacks } from './callbacks.ts';
import { apply, bare, globals, privateWeakMap } from './natives.ts';
import type { AnyFunction, DefineCall, Hook } from './types.ts';

/** Keeps each call for as long as its registry lives. */
const callsByRegistry = privateWeakMap<object, DefineCall[]>();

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
  const call: DefineCall = bare({
    registry,
    name: args[0],
    class: args[1],
    options: args[2],
    callbacks: bare({}),
    site: new globals.Error(),
    start: globals.now(),
  });
  remember(hook, call);

  const run = (registered: unknown): unknown => {
    args[1] = registered;
    try {
      return apply(define, registry, args);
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
  const register = (): unknown => (hook.standIns && !polyfilled ? hook.standIns.define(call, run) : run(call.class));
  return hook.tap ? hook.tap.define(call, register) : register();
}
