// Load this only after the polyfill: the classes extend its `HTMLElement`.
import { OVERLAY_NAMESPACE } from '../namespace.ts';
import { define } from '../polyfill.ts';
import { FlashesElement } from './flashes.ts';
import { GlassElement } from './glass.ts';
import { LabelElement } from './label.ts';
import { OutlineElement } from './outline.ts';
import { RegionsElement } from './regions.ts';

const TYPES = {
  flashes: FlashesElement,
  regions: RegionsElement,
  outline: OutlineElement,
  label: LabelElement,
  glass: GlassElement,
};

export type Parts = { [Name in keyof typeof TYPES]: InstanceType<(typeof TYPES)[Name]> };

function create([part, type]: [string, CustomElementConstructor]): [string, Element] {
  const name = `ce-devtools-${part}`;
  define(name, type);
  const element = document.createElementNS(OVERLAY_NAMESPACE, name);
  window.customElements.upgrade(element);
  return [part, element];
}

/** One of each. Outside the HTML namespace they have the members of `Element`, but not `style` and its like. */
export const parts = Object.fromEntries(Object.entries(TYPES).map(create)) as Parts;
