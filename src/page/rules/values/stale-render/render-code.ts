import { type DefinitionRecord, inheritedSource, memberNamesOf, SafeWeakMap, withBuiltIns } from '../../kit.ts';

// What an element's rendering reads, as far as its text shows.

/** `this.name`, neither called, assigned to nor counted up. */
const ANY_READ = /\bthis\.([\w$]+)(?![\w$]|\s*(?:\(|=[^=]|\+\+))/g;
/** `this.name` in a template, in text that is assigned, or in a loop: a plain element uses many that it does not show. */
const SHOWING_READ =
  /(?:\$\{|(?:textContent|innerText|innerHTML)\s*=[^;`]*?|\bof )\s*\(?this\.([\w$]+)(?![\w$]|\s*\()|\bthis\.([\w$]+)\??\.(?:map|forEach|join)\(/g;

const renderCodes = new SafeWeakMap<DefinitionRecord, string>();

/** The text of `render`, or for a plain element of `connectedCallback`, and of the getters and methods that it names. */
export function renderCode(definition: DefinitionRecord): string {
  if (!renderCodes.has(definition)) {
    const code = inheritedSource(definition, definition.library ? 'render' : 'connectedCallback');
    const helpers = memberNamesOf(definition).filter((name) => code.includes(`this.${name}(`));
    renderCodes.set(definition, [code, ...helpers.map((name) => inheritedSource(definition, name))].join('\n'));
  }
  return renderCodes.get(definition)!;
}

const fieldLists = new SafeWeakMap<DefinitionRecord, string[]>();

/** What `render` reads from `this` and is no member of the class. */
export function fieldsOf(definition: DefinitionRecord): string[] {
  if (!fieldLists.has(definition))
    fieldLists.set(
      definition,
      withBuiltIns(() => fieldsRead(definition)),
    );
  return fieldLists.get(definition)!;
}

function fieldsRead(definition: DefinitionRecord): string[] {
  const read = Array.from(renderCode(definition).matchAll(definition.library ? ANY_READ : SHOWING_READ), (match) =>
    match.slice(1).join(''),
  );
  // A getter of that name usually gives a field with an underscore.
  return [...new Set(read)]
    .map((name) => (name in definition.prototype! ? `_${name}` : name))
    .filter((name) => !definition.library || !name.startsWith('_') || read.includes(name));
}
