import { firstElementChild, isElement, localName } from '../ground/dom.ts';
import { metered } from '../ground/meter.ts';
import { apply, getOwnPropertyDescriptor, isNative } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { Signal } from '../ground/signal.ts';
import { pauseTreeOf, resumeTree } from './observers.ts';

// To learn from a mutation that only text came and went, the browser has to make objects for two lists and their nodes,
// which costs ten times the write itself. Inside the call it is known beforehand, so no mutation is made.

/** The page is about to set an element's `textContent`. Gives the value, which need not be text. */
export const settingText = new Signal<Element, unknown>();
/** Text has replaced text in an element that holds nothing else. `childrenChanged` does not tell of that. */
export const textReplaced = new Signal<Element>();

let setterIsNative = false;

/** If the write concerns only text, pauses the tree's observer and says so. */
const prepare = metered((node: Node, value: unknown): boolean => {
  try {
    if (!isElement(node)) return false;
    settingText.emit(node, value);
    // Turning an object into text runs the page's code, and so does writing to a script.
    // Text that is only cleared may be on its way elsewhere, which its mutation tells.
    const isPlain = typeof value === 'string' ? value !== '' : typeof value === 'number';
    return setterIsNative && isPlain && !firstElementChild(node) && localName(node) !== 'script' && pauseTreeOf(node);
  } catch {
    // It is no node, as the browser is about to say.
    return false;
  }
});

const finish = metered((element: Element): void => {
  resumeTree();
  textReplaced.emit(element);
});

export function watchTextWrites(): void {
  // A polyfill's may do more.
  setterIsNative = isNative(getOwnPropertyDescriptor(Node.prototype, 'textContent')?.set);
  intercept<Element>(Node.prototype, 'textContent', 'set', (original, element, args) => {
    const paused = prepare(element, args[0]);
    try {
      return apply(original, element, args);
    } finally {
      if (paused) finish(element);
    }
  });
}
