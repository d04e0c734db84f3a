import { SafeMap } from './natives.ts';

const PAGE_BITS = 6;
const SLOT_MASK = (1 << PAGE_BITS) - 1;
const EMPTY = Array.from({ length: 1 << PAGE_BITS }, () => undefined);

interface Page<Item> {
  slots: (Item | undefined)[];
  size: number;
}

/**
 * Items by their id, which mostly come in runs. A `Map` of 100,000 spends most of its time growing and missing the
 * processor's cache. Only `get`, `has`, `delete` and `size` are safe inside the page's calls.
 */
export class IdTable<Item extends { id: number }> {
  size = 0;
  readonly #pages = new SafeMap<number, Page<Item>>();

  get(id: number): Item | undefined {
    return this.#pages.get(id >> PAGE_BITS)?.slots[id & SLOT_MASK];
  }

  has(id: number): boolean {
    return !!this.get(id);
  }

  add(item: Item): void {
    const { id } = item;
    let page = this.#pages.get(id >> PAGE_BITS);
    if (!page) this.#pages.set(id >> PAGE_BITS, (page = { slots: [...EMPTY], size: 0 }));
    if (page.slots[id & SLOT_MASK]) return;
    page.slots[id & SLOT_MASK] = item;
    page.size++;
    this.size++;
  }

  delete(id: number): void {
    const page = this.#pages.get(id >> PAGE_BITS);
    if (!page?.slots[id & SLOT_MASK]) return;
    page.slots[id & SLOT_MASK] = undefined;
    this.size--;
    if (!--page.size) this.#pages.delete(id >> PAGE_BITS);
  }

  values(): Item[] {
    const items: Item[] = [];
    for (const { slots } of this.#pages.values()) for (const item of slots) if (item) items.push(item);
    return items;
  }
}
