import { guarded } from '../../ground/lifetime.ts';
import { apply } from '../../ground/natives.ts';
import { intercept } from '../../ground/patch.ts';
import { seeReflectedWrites } from '../../record/reflected-writes.ts';
import { settleAll } from '../../record/spans.ts';
import { onDemand } from '../probe.ts';

// What has no callback is learned from mutation observers, after the code that did it has returned. For a breakpoint
// they are asked inside the calls that can do it.

type Members = [owner: { prototype: object }, methods: string, setters?: string][];

const CHILD = 'remove replaceWith before after';
const PARENT = 'replaceChildren append prepend';

/** Gives the switch. */
function settleAfter(members: () => Members, alsoStart?: () => void): (on: boolean) => void {
  let isOn = false;
  const start = onDemand(() => {
    alsoStart?.();
    for (const [{ prototype }, methods, setters = ''] of members()) {
      const keys = [...methods.split(' '), ...setters.split(' ')];
      for (const key of keys) {
        intercept(prototype, key, methods.split(' ').includes(key) ? 'value' : 'set', (original, self, args) => {
          const result = apply(original, self, args);
          if (isOn) guarded(settleAll);
          return result;
        });
      }
    }
  });
  return (on) => {
    isOn = on;
    if (on) start();
  };
}

export const seeAttributeChangesAtOnce = settleAfter(
  () => [
    [DOMTokenList, 'add remove toggle replace', 'value'],
    [CSSStyleDeclaration, 'setProperty removeProperty', 'cssText'],
    [Element, 'setAttributeNode setAttributeNodeNS removeAttributeNode'],
  ],
  seeReflectedWrites,
);

export const seeRemovalsAtOnce = settleAfter(() => [
  [Node, 'removeChild replaceChild appendChild insertBefore', 'textContent'],
  [Element, `${CHILD} ${PARENT} setHTMLUnsafe insertAdjacentElement`, 'innerHTML outerHTML'],
  [HTMLElement, '', 'innerText outerText'],
  [DocumentFragment, PARENT],
  [ShadowRoot, 'setHTMLUnsafe', 'innerHTML'],
  [Range, 'deleteContents extractContents'],
]);
