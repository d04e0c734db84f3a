import { guarded, running } from '../ground/lifetime.ts';
import { apply, is, ownValue } from '../ground/natives.ts';
import { recordException } from '../record/exceptions.ts';
import { end, type Span } from '../record/spans.ts';
import { forEachInMap } from './reflect.ts';
import { beginRender, currentRender, endOnSign, withChanged } from './renders.ts';
import { flagsOf, type Host, HostFlag, hostOf, watchFlags } from './stencil-host.ts';
import { type Wrap } from './wrap.ts';
import { seenValues } from './writes.ts';

/** The props and state that have changed since it was last asked. */
export function takeChanges({ element, values }: Host): string {
  const seen = seenValues(element);
  let causes = '';
  forEachInMap(values, (value, name) => {
    if (!is(seen.get(name), value)) causes = withChanged(causes, name);
    seen.set(name, value);
  });
  return causes;
}

/**
 * `render` only describes the DOM, which Stencil patches once it has returned. Apart from noting what is queued, Stencil
 * writes the flags once before the patch and again after it.
 */
function endAfterPatch(host: Host, span: Span): void {
  let writes = 0;
  endOnSign(host.element, span, (sign) =>
    watchFlags(host, (before, after) => {
      const queueing = (before ^ after) & HostFlag.queued || ~before & after & HostFlag.needsRerender;
      if (!queueing && ++writes >= 2) sign();
    }),
  );
}

/** A build that does not wait for children (`s-p`) leaves no mark after the patch. */
const patchFollows = (host: Host): boolean => !!(flagsOf(host) & HostFlag.queued && ownValue(host.element, 's-p'));

export const timeStencilRender: Wrap = (render) =>
  function (...args) {
    let host: Host | undefined;
    let span: Span | undefined;
    guarded(() => {
      host = running ? hostOf(this) : undefined;
      const element = host?.element ?? this;
      if (!currentRender(element)) span = beginRender(element, host ? takeChanges(host) : '');
    });
    if (!span) return apply(render, this, args);
    let result: unknown;
    try {
      result = apply(render, this, args);
    } catch (error) {
      recordException(span, error);
      end(span, true);
      throw error;
    }
    if (host && patchFollows(host)) endAfterPatch(host, span);
    else end(span);
    return result;
  };
