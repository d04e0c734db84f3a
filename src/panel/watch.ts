import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Emitter } from '../model/emitter.ts';

/** Runs `action` right after the first call, then at most once every `intervalMs`. The last call is never dropped. */
export function throttle(action: () => void, intervalMs: number): () => void {
  let busy = false;
  let wanted = false;
  const run = (): void => {
    busy = wanted;
    if (!wanted) return;
    wanted = false;
    setTimeout(run, intervalMs);
    action();
  };
  return () => {
    wanted = true;
    if (busy) return;
    busy = true;
    queueMicrotask(run);
  };
}

const revisions = new WeakMap<object, ReadonlySignal<number>>();

/**
 * A number that grows when a model's emitter fires, throttled. Read `watch(store.changed).value` in a component or a
 * `computed` to follow the store, and use it as a `useMemo` dependency. An emitter has one such signal, whose interval
 * the first call sets.
 */
export function watch<Value>(emitter: Emitter<Value>, intervalMs = 100): ReadonlySignal<number> {
  const known = revisions.get(emitter);
  if (known) return known;
  const revision = signal(0);
  emitter.on(throttle(() => revision.value++, intervalMs));
  revisions.set(emitter, revision);
  return revision;
}

/** A signal of something that a model holds. Its readers render again only when that value is another. */
export function derive<Value>(emitter: Emitter, read: () => Value, intervalMs?: number): ReadonlySignal<Value> {
  const revision = watch(emitter, intervalMs);
  const latest = computed(() => ({ revision: revision.value, value: read() }));
  return computed(() => latest.value.value);
}
