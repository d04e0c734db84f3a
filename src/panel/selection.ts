import { batch, signal } from '@preact/signals';
import type { ElementRef } from '../model/element-ref.ts';
import { currentTab } from './state.ts';

/** The element that the inspector shows. Assigning to it reveals its row, and stays on the current tab. */
export const selectedElement = signal<ElementRef | null>(null);

/** Goes to the Elements tab and reveals the element's row. */
export function selectElement({ document, element }: ElementRef): void {
  batch(() => {
    selectedElement.value = { document, element };
    currentTab.value = 'elements';
  });
}
