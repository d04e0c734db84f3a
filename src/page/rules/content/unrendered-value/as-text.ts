import {
  type Complaint,
  type ElementRecord,
  excerpt,
  findAllIn,
  getAttribute,
  getAttributeNames,
  hasBox,
  isElement,
  isTemplate,
  knownRecord,
  localName,
  nodeText,
  parentElementOf,
  parentNode,
} from '../../kit.ts';
import { missingValue } from './missing-value.ts';

// Values that were rendered as the wrong text.

const AN_OBJECT = /\[object (\w+)\]/;
const MARKUP = /<([a-z][\w-]*)(\s[^<>]*)?>[^]*<\/\1>/;
const BLANK = /(?<![\w-])(undefined|NaN|null)(?![\w-])/;
/** A longer text may be about those words. */
const SHORT = 60;
const PLACEHOLDER = /\$?\{this\.[\w.]+\}|\$\{[\w.]+\}|\{\{\s*[\w.]+\s*\}\}|\[\[[\w.]+\]\]/;
const QUOTING = /^(code|pre|textarea|samp|kbd)$/;

function isQuoted(text: Node): boolean {
  for (let node = parentNode(text); node && isElement(node); node = parentNode(node))
    if (QUOTING.test(localName(node))) return true;
  return false;
}

const attributeValuesOf = (element: Element): string[] =>
  getAttributeNames(element).map((name) => getAttribute(element, name)!);

export function asText(node: Node, record: ElementRecord): Complaint | undefined {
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
export function placeholder(view: Node, own: Node[]): Complaint | undefined {
  const texts = own.filter((node) => !isQuoted(node)).map(nodeText);
  const values = findAllIn(view, '*').flatMap((node) =>
    isTemplate(node) || knownRecord(node) ? [] : attributeValuesOf(node),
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

export function blankAttribute(view: Node): Complaint | undefined {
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
