import type { Adapter } from './adapter.ts';
import { declare } from './declare.ts';
import { accessorsOf, prototypeWith, reassigner } from './reflect.ts';

// Each property that the template uses gets a locked accessor on the element itself, whose writes cannot be seen.

export const slim: Adapter = {
  name: 'Slim.js',
  matches: (definition) =>
    !!prototypeWith(definition, 'onBeforeCreated', 'onCreated', 'onAdded', 'onRemoved', 'onRender'),
  properties: (_, element) => accessorsOf(element).flatMap(([name, { set }]) => (set ? [declare(name)] : [])),
  refresher: reassigner,
};
