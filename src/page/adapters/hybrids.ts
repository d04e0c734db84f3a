import type { Adapter } from './adapter.ts';
import { declare, toDashed } from './declare.ts';
import { accessorsOf, field, reassigner } from './reflect.ts';

// The values are in a private cache, and reading one subscribes the reader to it: there is no way to peek.

export const hybrids: Adapter = {
  name: 'hybrids',
  matches: (definition) =>
    ['connects', 'observers', 'writable'].every((key) => field(definition.class, key) instanceof Set),
  properties: (definition) =>
    accessorsOf(definition.prototype!)
      .filter(([name]) => name !== 'render')
      .map(([name, { set }]) => declare(name, set ? toDashed(name) : null)),
  refresher: (element, name) =>
    (field(field(element, 'constructor'), 'writable') as Set<string>).has(name) ? reassigner(element, name) : undefined,
};
