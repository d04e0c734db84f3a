import { apply, getOwnPropertyDescriptor, getPrototypeOf, hasOwn } from '../ground/natives.ts';
import { observedAttributesOf } from '../record/describe-definition.ts';
import { UNKNOWN_VALUE } from '../record/preview.ts';
import type { Adapter } from './adapter.ts';
import { declare } from './declare.ts';
import { caller, field, mentions, prototypeWith, read, textsOf } from './reflect.ts';
import { timeRender } from './renders.ts';
import { wrapOverrides } from './wrap.ts';

/** heresy puts this on the prototype that it adds its accessors to, which is the second of an element's chain. */
const MARK = '_\u{1F525}';

export const heresy: Adapter = {
  name: 'heresy',
  matches: (definition) => !!prototypeWith(definition, MARK, 'html', 'svg'),
  watch: (definition) => wrapOverrides(definition, 'render', timeRender),
  properties: (definition) => [
    ...observedAttributesOf(definition).map((name) => declare(name, name, true)),
    ...textsOf(read(definition.class, 'mappedAttributes')).map((name) => declare(name)),
  ],
  refresher: (element) => (field(element, 'render') ? caller(element, 'render') : undefined),
  peek(element, name) {
    const added = getPrototypeOf(getPrototypeOf(element)!)!;
    const getter = hasOwn(added, MARK) && getOwnPropertyDescriptor(added, name)?.get;
    // A mapped attribute's getter only looks in a WeakMap.
    return getter && mentions(getter, '.get(this)') ? apply(getter, element, []) : UNKNOWN_VALUE;
  },
};
