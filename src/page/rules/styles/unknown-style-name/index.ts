import {
  appliedTo,
  classSource,
  computedValue,
  customStatesOf,
  type Fault,
  flatAncestors,
  flatSheetsIn,
  getRootNode,
  isMentionedIn,
  isReadable,
  keysOf,
  nearestName,
  propertiesOf,
  type RuleContext,
  type RuleMeta,
  rulesByKey,
  sampledRoots,
  scopesAround,
  squash,
  type StyleRule,
  styleRulesIn,
  survey,
  type Surveyed,
} from '../../kit.ts';
import { about, hasWorkingTwin, watchSheetSources } from '../sources.ts';
import { unknownParts } from './parts.ts';

export const meta: RuleMeta = {
  id: 'unknown-style-name',
  severity: 'warning',
  title: 'Style names a part, state or variable that is not there',
  theme: 'styles',
  ofUse: true,
};

/** Names in a family, such as `--gap-top` and `--gap-end`, are close by design: a slip is one within a word. */
function slipOf(name: string, names: string[]): string | undefined {
  const words = name.split('-');
  return names.find((other) => {
    if (other === name || squash(other) === squash(name)) return other !== name && !/^--_/.test(other);
    const theirs = other.split('-');
    const [at = -1, ...more] = words.flatMap((word, i) => (word === theirs[i] ? [] : i));
    const [word = '', meant = ''] = [words[at], theirs[at]];
    if (theirs.length !== words.length || more.length || /\d/.test(word + meant) || meant.length < 5) return false;
    return word[0] === meant[0] && !!nearestName(word, [meant]) && !/^(?:x+|[hv])(?:small|large)/.test(word);
  });
}

function* unknownVariables(surveyed: Surveyed, root: ShadowRoot): Generator<Fault | undefined> {
  const { host } = surveyed;
  const used = flatSheetsIn(root).flatMap(({ mentions }) => [...mentions].filter((name) => name.startsWith('--')));
  if (!used.length || !isReadable(root)) return;
  const ancestors = [host, ...flatAncestors(host).filter((each) => getRootNode(each) === getRootNode(host))];
  for (const { style, rule } of ancestors
    .flatMap(appliedTo)
    .filter(({ route }) => route === 'tree' || route === 'inline')) {
    const names = propertiesOf(style).filter((name) => name.startsWith('--'));
    // A long list is a theme's, most of which no element on this page reads.
    for (const name of names.length < 30 ? names : []) {
      yield;
      const meant = !used.includes(name) && slipOf(name, used);
      if (!meant || computedValue(host, meant)) continue;
      if ([...scopesAround(host), ...sampledRoots()].some((scope) => isMentionedIn(scope, name))) continue;
      yield {
        ...about(surveyed, name, rule?.sheet),
        message: `\`${name}\` is set, and no sheet reads it: the shadow root reads \`${meant}\`, which has no value.`,
        fix: `Spell both the same way. Case counts in the name of a custom property.`,
      };
    }
  }
}

function* unknownStates(surveyed: Surveyed): Generator<Fault | undefined> {
  const { host, root, definition } = surveyed;
  const states = customStatesOf(host);
  if (!states.length) return;
  const rules = [...rulesByKey(getRootNode(host), keysOf(host)), ...(root ? styleRulesIn(root) : [])];
  const names = (rule: StyleRule): string[] =>
    Array.from(rule.selector.matchAll(/:state\(([^)]+)\)/g), ([, name]) => name!);
  const unstyled = states.filter((state) => !rules.some((rule) => names(rule).includes(state)));
  for (const rule of rules) {
    yield;
    for (const name of names(rule)) {
      const meant = !states.includes(name) && slipOf(name, unstyled);
      if (!meant || hasWorkingTwin(rule, root ?? document)) continue;
      yield {
        ...about(surveyed, `:state(${name})`, rule.sheet),
        message: `\`:state(${name})\` does not match: the element's state is \`${meant}\`.`,
        fix: 'Use the same name in `states.add()` and in `:state()`.',
        weak: !!definition && new RegExp(`["'\`]${name.replace(/\W/g, '.')}["'\`]`).test(classSource(definition)),
      };
    }
  }
}

function* examine(surveyed: Surveyed): Generator<Fault | undefined> {
  yield* unknownParts(surveyed);
  yield* unknownStates(surveyed);
  if (surveyed.root) yield* unknownVariables(surveyed, surveyed.root);
}

export function create(context: RuleContext): void {
  watchSheetSources();
  survey(context, examine);
}
