import { declaredProperties } from '../../adapters/index.ts';
import { get, lookUp, sourceOf } from '../../ground/natives.ts';
import type { ElementRecord } from '../../record/elements.ts';
import { isPlainGetter } from '../../record/plain-getter.ts';
import { isBuiltInPrototype } from '../../record/registries.ts';
import { unrecorded } from '../../record/spans.ts';

/** A property of the element's own class, where it can be had with no effect on the page. For our own tasks. */
export function quietValueOf(record: ElementRecord, name: string): unknown {
  const { element, written } = record;
  const found = lookUp(element, name);
  if (!found || isBuiltInPrototype(found.owner)) return undefined;
  if (!found.as.get) return found.as.value;
  if (written?.has(name)) return written.get(name);
  const isSafe =
    isPlainGetter(sourceOf(found.as.get), found.owner) || declaredProperties(record).some((each) => each.name === name);
  return isSafe ? unrecorded(() => get(element, name)) : undefined;
}
