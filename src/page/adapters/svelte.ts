import { is, isObject, ownValue } from '../ground/natives.ts';
import { end } from '../record/spans.ts';
import type { Adapter } from './adapter.ts';
import { declare } from './declare.ts';
import { entriesOf, field, prototypeWith } from './reflect.ts';
import { watchFields } from './watch-fields.ts';
import { beginWrite } from './writes.ts';

// Svelte's setters are locked, but each stores its value in `$$d`. `$$p_d` holds the declarations.

export const svelte: Adapter = {
  name: 'Svelte',
  seesWrites: true,
  matches: (definition) => !!prototypeWith(definition, '$$g_p'),
  meet(element) {
    const values = ownValue(element, '$$d');
    if (!isObject(values)) return false;
    watchFields(values, (name, from, to) => {
      if (!is(from, to) && field(field(element, '$$p_d'), name)) end(beginWrite(element, name, from, to));
    });
    return true;
  },
  properties: (_, element) =>
    entriesOf(field(element, '$$p_d')).map(([name, options]) => {
      const attribute = (field(options, 'attribute') as string | undefined) || name;
      return declare(name, attribute.toLowerCase(), !!field(options, 'reflect'));
    }),
};
