import {
  classSource,
  type Complaint,
  computedValue,
  describeElement,
  type Fault,
  findsSomething,
  firstElementChild,
  getRootNode,
  isHostPseudo,
  isMentionedIn,
  isNaming,
  isPseudoElement,
  isSlot,
  isWithin,
  keysOf,
  localName,
  looseMatcher,
  parentElementOf,
  propertiesOf,
  rootHost,
  rulesByKey,
  selectIn,
  selectorOf,
  slotOf,
  type StyleRule,
  type Surveyed,
} from '../../kit.ts';
import { about, hasWorkingTwin, isInShortSheet, isStyledAlike } from '../sources.ts';

/** Selectors for what only a document has. */
const THE_PAGE = /^(?::root|html|body)$/;

/** `:root { --gap: 1rem }` in a shadow root, where something reads what it fails to set. */
function aboutThePage(rule: StyleRule, root: ShadowRoot): Complaint | undefined {
  const names = propertiesOf(rule.style);
  const isMissed = names.some(
    (name) => name.startsWith('--') && isMentionedIn(root, name) && !computedValue(rootHost(root), name),
  );
  const isOwn =
    isInShortSheet(rule) && !names.some((name) => name.startsWith('--')) && !isStyledAlike(rootHost(root), rule);
  if (!isMissed && !isOwn) return undefined;
  return {
    message: `\`${rule.selector}\` matches nothing in a shadow root, so ${isMissed ? 'the custom properties that it sets have no value' : 'its declarations reach nothing'}.`,
    fix: `Write \`:host\`, or move the rule to a sheet of the document.`,
    // A generated sheet repeats the theme that the page is meant to load.
    weak: !isMissed || !isInShortSheet(rule),
  };
}

function aboutTheHost(rule: StyleRule, host: Element, at: number): Complaint {
  const { simples } = rule.compounds[at]!;
  const condition = simples.filter((simple) => simple !== localName(host) && !isPseudoElement(simple)).join('');
  const meant = [condition ? `:host(${condition})` : ':host', ...simples.filter(isPseudoElement)];
  return {
    message: `\`${rule.selector}\` matches nothing: inside its shadow root, the host answers only to \`:host\`.`,
    fix: `Write \`${selectorOf([{ combinator: '', simples: meant }, ...rule.compounds.slice(at + 1)])}\`.`,
    weak: !simples.includes(localName(host)),
  };
}

function aboutAChild(rule: StyleRule, host: Element, chain: Element[]): Complaint {
  const target = chain.at(-1)!;
  const { simples } = rule.compounds.at(-1)!;
  return {
    message: `\`${rule.selector}\` in the shadow root matches nothing: ${describeElement(target)} is slotted, and stays in the light DOM.`,
    fix:
      parentElementOf(target) === host
        ? `Write \`::slotted(${simples.filter((each) => !isPseudoElement(each)).join('')})\`.`
        : 'Style it from the sheet of the tree that it is written in: `::slotted()` reaches only direct children.',
    // Else it may be for fallback content, or for what the component renders in another state.
    weak: !chain.slice(0, -1).some(isSlot) || chain.some((each) => isSlot(each) && !!firstElementChild(each)),
  };
}

function verdictOn(
  rule: StyleRule,
  { host, definition }: Surveyed,
  root: ShadowRoot,
  candidates: Element[],
): Complaint | undefined {
  if (THE_PAGE.test(rule.selector)) return aboutThePage(rule, root);
  const matcher = looseMatcher(rule.selector, root);
  for (const target of candidates) {
    const chain = matcher(target);
    if (!chain) continue;
    const beyond = chain.findLastIndex(
      (each, i) => getRootNode(each) !== root && !rule.compounds[i]!.simples.some(isHostPseudo),
    );
    const step = rule.compounds[beyond];
    if (!step || step.simples.every((simple) => /^[*:](?!root)/.test(simple)) || isStyledAlike(target, rule)) continue;
    const element = chain[beyond]!;
    if (element === host && step.simples.includes(localName(host))) return aboutTheHost(rule, host, beyond);
    // The root has such an element itself, in another state.
    if (selectIn(root, step.simples.find(isNaming) ?? step.simples[0]!).length && !chain.slice(0, beyond).some(isSlot))
      continue;
    // The class may render such an element in another state.
    const name = (step.simples.find(isNaming) ?? step.simples[0]!).replace(/^[.#]/, '').replace(/[^\w-]/g, '');
    const mayRender = new RegExp(
      step.simples.some(isNaming) ? `["'\\s\`{,]${name}["'\\s\`:](?!\\s*\\{)` : `<${name}\\b|["'\`]${name}["'\`]`,
    );
    const isCertain = THE_PAGE.test(step.simples[0]!) || chain.slice(0, beyond).some(isSlot);
    if (
      !isCertain &&
      (!isInShortSheet(rule) ||
        (element !== host && isWithin(element, host) && definition && mayRender.test(classSource(definition))))
    )
      continue;
    if (element === host) return aboutTheHost(rule, host, beyond);
    if (isWithin(element, host)) return aboutAChild(rule, host, chain);
    return {
      message: `\`${rule.selector}\` matches nothing: \`${step.simples.join('')}\` is outside the shadow root, where its selectors cannot look.`,
      fix: 'Set custom properties on that ancestor and read them here, or mirror the state on the host and use `:host()`.',
      weak: !isCertain,
    };
  }
  return undefined;
}

/** Selectors of the shadow root that mean the host, its light children or its ancestors. */
export function* innerSelectors(surveyed: Surveyed, root: ShadowRoot): Generator<Fault | undefined> {
  const { host } = surveyed;
  const shown = selectIn(host, ':scope > *')
    .filter(slotOf)
    .slice(0, 30)
    .flatMap((child) => [child, ...selectIn(child, '*').slice(0, 20)]);
  const byRule = new Map<StyleRule, Element[]>(
    rulesByKey(root, ['html', 'body', '*'])
      .filter(({ selector }) => THE_PAGE.test(selector))
      .map((rule) => [rule, []]),
  );
  for (const element of [host, ...shown, ...selectIn(root, '*')]) {
    yield;
    const keys = [...keysOf(element), ...(getRootNode(element) === root ? [] : ['*'])];
    for (const rule of rulesByKey(root, keys)) byRule.set(rule, [...(byRule.get(rule) ?? []), element].slice(0, 20));
  }
  for (const [rule, candidates] of byRule) {
    yield;
    if (!rule.style.length || !rule.holds() || findsSomething(rule.selector, root)) continue;
    const verdict = verdictOn(rule, surveyed, root, candidates);
    if (verdict && !hasWorkingTwin(rule, root)) yield { ...about(surveyed, rule.selector, rule.sheet), ...verdict };
  }
}
