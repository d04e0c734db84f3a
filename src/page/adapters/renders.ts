import { Kind } from '../../protocol/events.ts';
import { inMicrotasks } from '../ground/microtasks.ts';
import { includes } from '../ground/natives.ts';
import { begin, currentSpan, depth, end, type Span, spanAt } from '../record/spans.ts';
import { adaptedRecord, timed } from './wrap.ts';

// All of this is safe inside the page's calls. A render's causes are the names of changed properties, as `a, b`.

export function withChanged(causes: string, name: unknown): string {
  if (typeof name !== 'string' || !name || includes(`, ${causes}, `, `, ${name}, `)) return causes;
  return causes ? `${causes}, ${name}` : name;
}

/** Adds the element's property or attribute that is being written now, if one is. */
export function withCurrentWrite(causes: string, element: unknown): string {
  for (let at = depth; at--;) {
    const { record, kind, name } = spanAt(at);
    if (record?.element !== element) break;
    if (kind === Kind.property || kind === Kind.attribute) return withChanged(causes, name);
  }
  return causes;
}

export function beginRender(element: unknown, causes: string): Span | undefined {
  const record = adaptedRecord(element);
  return record && begin(Kind.render, record, causes);
}

/** The element's render, if that is the innermost event: an override is calling `super`. */
export function currentRender(element: unknown): Span | undefined {
  const span = currentSpan();
  return span?.kind === Kind.render && span.record?.element === element ? span : undefined;
}

/**
 * For a render that ends in a private function. `watch` looks out for a sign of that, and returns what stops looking.
 * If none comes, as after an exception, the render ends at the next microtask.
 */
export function endOnSign(element: Element, span: Span, watch: (sign: () => void) => () => void): void {
  let open = true;
  const finish = (): void => {
    if (!open) return;
    open = false;
    unwatch();
    if (currentRender(element) === span) end(span);
  };
  const unwatch = watch(() => currentSpan() === span && finish());
  void inMicrotasks(1, finish);
}

/** For a method of the element that renders it there and then. */
export const timeRender = timed((element) =>
  currentRender(element) ? undefined : beginRender(element, withCurrentWrite('', element)),
);
