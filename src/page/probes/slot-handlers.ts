import { addEventListener, removeEventListener } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';

/**
 * For a `slotchange` that has yet to reach its slot: it bubbles back to the root once the page's handlers have run.
 * Returns what stops the wait.
 */
export function afterSlotHandlers(root: ShadowRoot, work: () => void): () => void {
  const handled = (): void => guarded(work);
  addEventListener(root, 'slotchange', handled);
  return () => removeEventListener(root, 'slotchange', handled);
}
