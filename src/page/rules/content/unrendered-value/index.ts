import {
  classSeen,
  definedAt,
  type DefinitionRecord,
  type ElementRecord,
  ended,
  excerpt,
  type Fault,
  findAllIn,
  getAttribute,
  getAttributeNames,
  hasBox,
  hasRendered,
  includes,
  isElement,
  isTemplate,
  Kind,
  knownRecord,
  localName,
  methodSource,
  nodeText,
  parentElementOf,
  parentNode,
  recordAround,
  rememberRenders,
  replacingContent,
  type RuleContext,
  type RuleMeta,
  SafeWeakSet,
  samplesOf,
  shownChildren,
  shownTexts,
  viewOf,
} from '../../kit.ts';
import { missingValue, watchLateWrites } from './missing-value.ts';

export const meta: RuleMeta = {
  id: 'unrendered-value',
  severity: 'warning',
  title: 'Value is shown as text, or not at all',
  theme: 'content',
};

const AN_OBJECT = /\[object (\w+)\]/;
const MARKUP = /<([a-z][\w-]*)(\s[^<>]*)?>[^]*<\/\1>/;
const BLANK = /(?<![\w-])(undefined|NaN|null)(?![\w-])/;
/** A longer text may be about those words. */
const SHORT = 60;
const PLACEHOLDER = /\$?\{this\.[\w.]+\}|\$\{[\w.]+\}|\{\{\s*[\w.]+\s*\}\}|\[\[[\w.]+\]\]/;
const QUOTING = /^(code|pre|textarea|samp|kbd)$/;

type Reason = Pick<Fault, 'subject' | 'message' | 'fix' | 'weak'>;

/** The elements and roots whose `innerHTML` was given a script. */
const inserted = new SafeWeakSet<Node>();

function isQuoted(text: Node): boolean {
  for (let node = parentNode(text); node && isElement(node); node = parentNode(node))
    if (QUOTING.test(localName(node))) return true;
  return false;
}

const attributeValuesOf = (element: Element): string[] =>
  getAttributeNames(element).map((name) => getAttribute(element, name)!);

function asText(node: Node, record: ElementRecord): Reason | undefined {
  const text = nodeText(node).slice(0, 2000);
  const [whole, type] = AN_OBJECT.exec(text) ?? [];
  // `stringified-attribute` speaks of one that came through an attribute.
  if (whole && attributeValuesOf(record.element).includes(whole)) return undefined;
  if (whole && !isQuoted(node)) {
    const fix =
      type === 'Promise'
        ? 'Wait for the promise, and render its result. `render` must not be `async`.'
        : type === 'Object'
          ? "Render one of its members. A library's template must be rendered by that library, not joined into a string."
          : 'Insert the node with `append`, not through a string.';
    return {
      subject: whole,
      message: `The element shows the text \`${whole}\`: a value was turned into a string.`,
      fix,
    };
  }
  const blank = text.trim().length < SHORT && !isQuoted(node) ? BLANK.exec(text)?.[0] : undefined;
  if (blank && hasBox(parentElementOf(node) ?? record.element)) return missingValue(record, blank);
  if (!MARKUP.test(text) || isQuoted(node)) return undefined;
  return {
    subject: 'markup',
    message: `The element shows markup as text (\`${excerpt(text.trim())}\`).`,
    fix: "Templates escape strings. Use the library's template tag, or, for markup that you trust, its way to insert HTML.",
    weak: true,
  };
}

/** Template syntax that nothing has filled in, in a text or an attribute. */
function placeholder(view: Node, own: Node[]): Reason | undefined {
  const texts = own.filter((node) => !isQuoted(node)).map(nodeText);
  const values = findAllIn(view, '*').flatMap((node) =>
    isTemplate(node) || knownRecord(node) ? [] : getAttributeNames(node).map((name) => getAttribute(node, name)!),
  );
  const found = [...texts, ...values].map((text) => PLACEHOLDER.exec(text.slice(0, 500))?.[0]).find(Boolean);
  if (!found) return undefined;
  return {
    subject: 'placeholder',
    message: `The element has rendered \`${excerpt(found)}\` as it is: nothing filled the placeholder in.`,
    fix: "Use this library's syntax. In a plain string that is `${…}`, which needs backticks around the string.",
    // It may be a pattern that the element fills in later.
    weak: !found.includes('this.'),
  };
}

/** Attributes whose text a person gets to see or hear, or that the browser fetches. */
const TELLING = ['title', 'alt', 'placeholder', 'aria-label', 'href', 'src'];

function blankAttribute(view: Node): Reason | undefined {
  const [found] = TELLING.flatMap((name) => findAllIn(view, `[${name}="undefined"]`).map((node) => ({ name, node })));
  return (
    found && {
      subject: found.name,
      message: `The \`${found.name}\` of its \`<${localName(found.node)}>\` is the text \`undefined\`: built-in properties and \`setAttribute\` turn a missing value into a string.`,
      fix: 'Bind the attribute, not the property, and remove it where there is no value.',
      weak: true,
    }
  );
}

/** The class's own `render` has run, gives nothing back, and the element is empty. */
function emptyRender({ definition, element }: ElementRecord): Reason | undefined {
  const code = methodSource(definition!.prototype, 'render');
  if (
    !code ||
    !hasRendered(definition!) ||
    shownChildren(viewOf(element)).length ||
    /\breturn\b|=>/.test(code.replace(/`[^]*`/, '``')) ||
    !code.includes('`')
  )
    return undefined;
  return {
    subject: 'render',
    message: '`render` builds a template and does not return it, so the element is empty.',
    fix: 'Put `return` before the template, on the same line.',
  };
}

function inertScript(view: Node): Reason | undefined {
  const script = findAllIn(view, 'script').find(
    (each) => inserted.has(view) && /^(module|text\/javascript)?$/.test(getAttribute(each, 'type') ?? ''),
  );
  return (
    script && {
      subject: 'script',
      message: 'A `<script>` was inserted with `innerHTML`, and such a script never runs.',
      fix: 'Put the code into the class, or import it.',
    }
  );
}

function examine(definition: DefinitionRecord): Fault[] {
  return samplesOf(definition).flatMap((record) => {
    const view = viewOf(record.element);
    const own = shownTexts(view).filter((node) => view !== record.element || recordAround(node) === record);
    const reasons = [
      own.map((node) => asText(node, record)).find(Boolean),
      placeholder(view, own),
      blankAttribute(view),
      emptyRender(record),
      inertScript(view),
    ];
    return reasons.flatMap((reason) =>
      reason ? { ...reason, tag: definition.name, elements: [record.id], evidence: () => definedAt(definition) } : [],
    );
  });
}

export function create({ suspects }: RuleContext): void {
  const classes = suspects(examine);
  rememberRenders();
  classSeen.on((definition) => classes.add(definition));
  ended[Kind.render]!.on(({ definition }) => classes.add(definition!));
  watchLateWrites();
  replacingContent.on(({ definition }, { parent, member, text }) => {
    if (member === 'innerHTML' && includes(text, '<script')) inserted.add(parent);
    classes.add(definition!);
  });
}
