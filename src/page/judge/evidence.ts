import type { Finding } from '../../protocol/finding.ts';
import type { SourceLocation } from '../../protocol/stack.ts';
import { now, SafeMap, toMicros } from '../ground/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { captureSite, sourceOfSite, sourceOfStack } from '../record/stacks.ts';

export type Evidence = Finding['evidence'][number];

export const evidenceOf = (
  label: string,
  time: number | null,
  element: number | null = null,
  source: SourceLocation | null = null,
): Evidence => ({ label, time, element, source });

/** Where the page's code stands now. Slow: ask once for a kind of case, not for each. */
export const currentSource = (): SourceLocation | null => sourceOfSite(captureSite());

const MOST_SOURCES = 5000;
const sources = new SafeMap<string, SourceLocation | null>();

/** `currentSource` as it was for the first case with this key. */
export function sourceOnce(key: string): SourceLocation | null {
  if (!sources.has(key) && sources.size < MOST_SOURCES) sources.set(key, currentSource());
  return sources.get(key) ?? null;
}

/** What the page's code is doing now. */
export const happening = (label: string, element: number | null): Evidence =>
  evidenceOf(label, now(), element, currentSource());

/** The call to `define`, if it was seen. */
export function definedAt(definition: DefinitionRecord | undefined, label = 'Defined'): Evidence[] {
  const call = definition?.call;
  return call ? [evidenceOf(label, toMicros(call.start), null, sourceOfSite(call.site))] : [];
}

/** Needs the original built-ins. */
export function thrownAt({
  stack,
  time,
  element = null,
}: {
  stack: string;
  time: number;
  element?: number | null;
}): Evidence {
  return evidenceOf('Thrown', time, element, sourceOfStack(stack));
}
