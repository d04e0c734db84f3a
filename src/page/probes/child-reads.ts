import { getRootNode, hostOf, isNode } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';
import { apply } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';

export interface ChildRead {
  member: string;
  /** What it asks about: any child, child elements, or those that match a selector. */
  about: 'nodes' | 'elements' | 'matches';
  selector: string;
}

type Members = [owner: object, part: 'get' | 'value', about: ChildRead['about'], names: string[]];

const members = (): Members[] => [
  [Node.prototype, 'get', 'nodes', ['childNodes', 'firstChild', 'lastChild', 'textContent']],
  [Node.prototype, 'value', 'nodes', ['hasChildNodes']],
  [Element.prototype, 'get', 'nodes', ['innerHTML']],
  [HTMLElement.prototype, 'get', 'nodes', ['innerText']],
  [Element.prototype, 'get', 'elements', ['children', 'firstElementChild', 'lastElementChild', 'childElementCount']],
  [Element.prototype, 'value', 'matches', ['querySelector', 'querySelectorAll']],
  [Element.prototype, 'value', 'matches', ['getElementsByTagName', 'getElementsByClassName']],
  [HTMLSlotElement.prototype, 'value', 'nodes', ['assignedNodes']],
  [HTMLSlotElement.prototype, 'value', 'elements', ['assignedElements']],
];

const slotHost = (slot: object): Element | undefined => (isNode(slot) ? hostOf(getRootNode(slot)) : undefined);

/**
 * Tells of each read of the children of an element that `watched` has. Every such read in the page pays for this, so
 * call the result, which takes the probes away, as soon as possible. Needs the original built-ins.
 */
export function probeChildReads(
  watched: Pick<WeakSet<object>, 'has'>,
  onRead: (element: Element, read: ChildRead) => void,
): () => void {
  const undos = members().flatMap(([owner, part, about, names]) =>
    names.map((member) => {
      const throughSlot = member.startsWith('assigned');
      const prefix = member === 'getElementsByClassName' ? '.' : '';
      return intercept<Element>(owner, member, part, (original, self, args) => {
        const result = apply(original, self, args);
        const element = throughSlot ? slotHost(self) : self;
        if (element && watched.has(element)) {
          const selector = typeof args[0] === 'string' ? prefix + args[0] : '*';
          guarded(() => onRead(element, { member, about, selector }));
        }
        return result;
      });
    }),
  );
  return () => undos.forEach((undo) => undo());
}
