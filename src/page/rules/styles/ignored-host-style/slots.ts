import {
  appliedTo,
  assignedElements,
  assignedNodes,
  computedValue,
  declaredValue,
  type Fault,
  isContent,
  selectIn,
  type Surveyed,
  winnerOf,
} from '../../kit.ts';
import { about, isInShortSheet } from '../sources.ts';
import { NEED_A_BLOCK, NEUTRAL, PAINTED } from './box-properties.ts';

/** A slot is `display: contents` unless a rule says otherwise. */
export function* ignoredOnSlots(surveyed: Surveyed, root: ShadowRoot): Generator<Fault | undefined> {
  for (const slot of selectIn(root, 'slot').slice(0, 10)) {
    yield;
    if (computedValue(slot, 'display') !== 'contents' || !assignedNodes(slot).some(isContent)) continue;
    const applied = appliedTo(slot);
    const inside = assignedElements(slot).slice(0, 5).map(appliedTo);
    // A limit may never be reached.
    const name = [...NEED_A_BLOCK.filter((each) => !/^(?:min|max)-/.test(each)), ...PAINTED].find((each) => {
      const rule = winnerOf(applied, each)?.rule;
      const isForSlot =
        rule?.list.length === 1 && isInShortSheet(rule) && rule.compounds.at(-1)!.simples.includes('slot');
      return (
        isForSlot && !NEUTRAL.test(computedValue(slot, each)) && !inside.some((child) => declaredValue(child, each))
      );
    });
    if (!name || winnerOf(applied, 'display')) continue;
    const { rule } = winnerOf(applied, name)!;
    yield {
      ...about(surveyed, rule!.selector, rule!.sheet),
      message: `\`${name}\` from \`${rule!.selector}\` has no effect: a slot is \`display: contents\`, and has no box.`,
      fix: 'Give the slot `display: block`, or style its content with `::slotted()`.',
    };
  }
}
