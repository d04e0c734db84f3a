import type { CallResult } from '../../../protocol/calls/index.ts';
import { assignedNodes, isElement, isSlot } from '../../ground/dom.ts';
import { bare } from '../../ground/natives.ts';
import { fits, selectIn } from '../../probes/styles/flat-tree.ts';
import { looseMatcher } from '../../probes/styles/loose-match.ts';
import { argumentOf, atRest, selectorOf } from '../../probes/styles/selectors.ts';
import { rulesByKey, type StyleRule } from '../../probes/styles/style-rules.ts';
import { inspectedShadowRoot } from '../../tree/closed-roots.ts';
import { describeNode, shorten } from '../values.ts';

const MOST_RULES = 200;
const MOST_MATCHES = 10;
const MOST_ASSIGNED = 1000;

function matchesOf({ compounds }: StyleRule, root: ShadowRoot, assigned: Map<Element, Element[]>): Element[] {
  const last = compounds.at(-1)!;
  const inner = argumentOf(last.simples.find((simple) => simple.startsWith('::slotted('))!);
  const outer = selectorOf([...compounds.slice(0, -1), { ...last, simples: atRest(last.simples) }]);
  const takes = outer.includes(':host') ? looseMatcher(outer, root) : (slot: Element) => fits(slot, outer);
  return [...assigned].flatMap(([slot, elements]) => (takes(slot) ? elements.filter((each) => fits(each, inner)) : []));
}

/** The shadow tree's `::slotted()` rules, each with the elements that it matches now. */
export function describeSlotted(host: Element): CallResult<'inspectSlotted'> {
  const root = inspectedShadowRoot(host);
  if (!root) return [];
  const assigned = new Map<Element, Element[]>();
  for (const slot of selectIn(root, 'slot').filter(isSlot)) {
    // With nothing assigned, flattening gives the fallback, which `::slotted()` does not match.
    const nodes = assignedNodes(slot).length ? assignedNodes(slot, bare({ flatten: true })) : [];
    assigned.set(slot, nodes.slice(0, MOST_ASSIGNED).filter(isElement));
  }
  const rules = rulesByKey(root, ['::slotted']).filter((rule) => rule.holds() !== false);
  return [...new Map(rules.map((rule) => [rule.selector, rule])).values()].slice(0, MOST_RULES).map((rule) => {
    const matches = matchesOf(rule, root, assigned);
    return {
      selector: shorten(rule.selector),
      matches: matches.slice(0, MOST_MATCHES).map(describeNode),
      total: matches.length,
    };
  });
}
