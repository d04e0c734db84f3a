import { Field, Kind, UNTIMED } from '../../protocol/events.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { guarded } from '../ground/lifetime.ts';
import { lookUp, SafeWeakSet, toMicros } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { settings } from '../ground/settings.ts';
import { Signal } from '../ground/signal.ts';
import type { DefineCall } from '../hook/types.ts';
import { nodesChanged } from '../watch/observers.ts';
import { withCause } from './causes.ts';
import type { DefinitionRecord } from './definition-record.ts';
import { announce, definitionChanged, definitionOfCall, definitionReady } from './definitions.ts';
import { observedAttributesOf } from './describe-definition.ts';
import { addEvent, NO_ROW, setNumber, setText } from './event-buffer.ts';
import { addErrorEvent, recordException } from './exceptions.ts';
import { notePolyfilledDefine } from './polyfill-entries.ts';
import { describeError } from './preview.ts';
import { isNativeRegistry, polyfilledRegistry } from './registries.ts';
import { assign, begin, end, settleAll, type Span } from './spans.ts';
import { stackOf } from './stacks.ts';

/** A `define` has returned or thrown. Fires also for those from before the agent came, in order. */
export const defineFinished = new Signal<DefinitionRecord>();

function finish(definition: DefinitionRecord): void {
  if (!definition.call!.failed) announce(definition);
  definitionChanged(definition);
  defineFinished.emit(definition);
}

export function recordDefine(call: DefineCall, define: () => unknown): unknown {
  let definition: DefinitionRecord | undefined;
  let span: Span | undefined;
  guarded(() => {
    // What has happened so far happened to elements that were not defined yet.
    settleAll();
    definition = definitionOfCall(call);
    if (call.placeholder) hook.withBuiltIns(true, interceptPolyfill);
    else if (definition && hook.standIns && !isNativeRegistry(call.registry))
      notePolyfilledDefine(call.registry, definition.name);
    span = definition && begin(Kind.define, undefined);
    if (span) assign(span, undefined, definition);
  });
  try {
    return withCause('define', define);
  } finally {
    guarded(() => {
      if (call.failed && span) recordException(span, call.error);
      if (definition) finish(definition);
    });
    end(span, call.failed);
  }
}

/** Writes the events of a `define` that ran while the hook was dormant, at the time when it ran. */
function replay(definition: DefinitionRecord, call: DefineCall): void {
  const start = toMicros(call.start);
  const duration = call.end === undefined ? UNTIMED : Math.min(toMicros(call.end) - start, LIMITS.duration);
  const row = addEvent(Kind.define, 0, start);
  if (row === NO_ROW) return;
  setNumber(row, Field.definition, definition.id);
  setNumber(row, Field.duration, duration);
  if (settings.stacks) setText(row, Field.stack, stackOf(call.site));
  if (!call.failed) return;
  const failure = { kind: Kind.define, definition, record: undefined, depth: 0, time: start + Math.max(duration, 0) };
  addErrorEvent({ ...failure, message: describeError(call.error), stack: stackOf(call.site) });
}

export function recordEarlierDefines(): void {
  for (const reference of hook.defineCalls) {
    guarded(() => {
      const call = reference.deref();
      const definition = call && definitionOfCall(call);
      if (!definition) return;
      if (!hook.options.restored) replay(definition, call);
      finish(definition);
    });
  }
}

const watchedPolyfills = new SafeWeakSet<object>();

function interceptPolyfill(): void {
  const registry = polyfilledRegistry();
  if (!registry || watchedPolyfills.has(registry)) return;
  watchedPolyfills.add(registry);
  const owner = lookUp(registry, 'define')?.owner;
  if (owner)
    intercept(owner, 'define', 'value', (define, self, args) => hook.interceptDefine(define, self, args, true));
}

/**
 * A forced polyfill replaces `window.customElements`, and the hook then sees nothing. The parser's insertion of the
 * next script is the chance to notice, as is a placeholder. Classes defined before that are found through their elements.
 */
export function watchForPolyfills(): void {
  nodesChanged.on(interceptPolyfill);
  definitionReady.on((definition) => {
    // A polyfill calls back after the native `setAttribute`, too late to learn from that which names are observed.
    if (!definition.call || !definition.wrapped || isNativeRegistry(definition.call.registry)) return;
    for (const name of observedAttributesOf(definition)) definition.observed.add(name);
  });
  interceptPolyfill();
}
