import { guarded, running } from '../ground/lifetime.ts';
import { inMicrotasks } from '../ground/microtasks.ts';
import { apply, hasOwn, ownValue, SafeWeakMap } from '../ground/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { customPrototypes } from '../record/describe-definition.ts';
import { recordException } from '../record/exceptions.ts';
import { end, type Span } from '../record/spans.ts';
import type { Adapter } from './adapter.ts';
import { caller, field, mentions, symbolField } from './reflect.ts';
import { beginRender, currentRender, withCurrentWrite } from './renders.ts';
import { type Wrap, wrapMethod, wrapOverrides } from './wrap.ts';

// `render` is asynchronous: unless told `sync`, it does its work in a microtask, if no other call has by then. That
// microtask is timed by one of ours on either side. Looking at its promise would hide an unhandled rejection.

const causes = new SafeWeakMap<object, string>();
let threw = false;

function open(element: object): Span | undefined {
  const names = causes.get(element) ?? '';
  causes.delete(element);
  threw = false;
  return beginRender(element, names);
}

const timeGluonRender: Wrap = (render) =>
  function (...args) {
    if (!running) return apply(render, this, args);
    const element = this as object;
    let span: Span | undefined;
    let sync = false;
    guarded(() => {
      causes.set(element, withCurrentWrite(causes.get(element) ?? '', element));
      sync = !!field(args.length ? args[0] : undefined, 'sync');
      if (sync) span = open(element);
      else void inMicrotasks(1, () => (span = symbolField(element, 'needsRender') ? open(element) : undefined));
    });
    try {
      return apply(render, this, args);
    } finally {
      if (sync) end(span, threw);
      else void inMicrotasks(1, () => end(span, threw));
    }
  };

const noteFailure: Wrap = (getTemplate) =>
  function () {
    try {
      return apply(getTemplate, this, []);
    } catch (error) {
      const span = threw ? undefined : currentRender(this);
      if (span) recordException(span, error);
      threw ||= !!span;
      throw error;
    }
  };

const baseOf = (definition: DefinitionRecord): object | undefined =>
  customPrototypes(definition).findLast((prototype) => {
    const connect = ownValue(prototype, 'connectedCallback');
    const hasMembers = hasOwn(prototype, 'createRenderRoot') && hasOwn(prototype, 'render');
    return hasMembers && mentions(connect, 'template') && mentions(connect, 'sync:');
  });

export const gluon: Adapter = {
  name: 'Gluon',
  matches: (definition) => !!baseOf(definition),
  watch(definition) {
    wrapMethod(baseOf(definition)!, 'render', timeGluonRender);
    wrapOverrides(definition, 'template', noteFailure, 'get');
  },
  properties: () => [],
  refresher: (element) => caller(element, 'render'),
};
