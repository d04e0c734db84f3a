import { apply } from '../../ground/natives.ts';
import { intercept } from '../../ground/patch.ts';
import { type ElementRecord, knownRecord } from '../../record/elements.ts';
import { Probe } from '../probe.ts';

/** The page has measured a custom element in a way that needs a block, and may have got nothing. Gives the way. */
export const hostMeasured: Probe<ElementRecord, string> = new Probe(() => {
  for (const member of ['clientWidth', 'clientHeight']) {
    intercept(Element.prototype, member, 'get', (original, element, args) => {
      const size = apply(original, element, args);
      const record = size === 0 && knownRecord(element);
      if (record) hostMeasured.emit(record, member);
      return size;
    });
  }
  intercept(ResizeObserver.prototype, 'observe', 'value', (original, observer, args) => {
    const result = apply(original, observer, args);
    const record = knownRecord(args[0]);
    if (record) hostMeasured.emit(record, 'ResizeObserver');
    return result;
  });
});
