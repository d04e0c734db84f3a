import { apply } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { type ElementRecord, knownRecord } from '../record/elements.ts';
import { Probe } from './probe.ts';

/** `contains` has said no to a custom element. Gives the node that was asked, and that element. */
export const containmentDenied: Probe<Node, ElementRecord> = new Probe(() =>
  intercept<Node>(Node.prototype, 'contains', 'value', (original, self, args) => {
    const result = apply(original, self, args);
    const record = result ? undefined : knownRecord(args[0]);
    if (record) containmentDenied.emit(self, record);
    return result;
  }),
);

/** `closest` or `matches` on a custom element has found nothing. Gives the selector. */
export const selectorMissed: Probe<ElementRecord, string> = new Probe(() => {
  for (const key of ['closest', 'matches']) {
    intercept(Element.prototype, key, 'value', (original, self, args) => {
      const result = apply(original, self, args);
      const record = result ? undefined : knownRecord(self);
      if (record && typeof args[0] === 'string') selectorMissed.emit(record, args[0]);
      return result;
    });
  }
});
