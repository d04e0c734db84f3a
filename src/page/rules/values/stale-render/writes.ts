import {
  began,
  definedAt,
  type ElementRecord,
  type Evidence,
  expectFrame,
  type Fault,
  framesAreRunning,
  happening,
  hasWord,
  Kind,
  markupIn,
  placedRecords,
  type RuleContext,
  SafeMap,
  SafeWeakMap,
  shownText,
  type Span,
  spanAt,
  viewOf,
  withBuiltIns,
} from '../../kit.ts';

// A new value reached the element, and it goes on showing the old one.

/** Of each class and name. */
const MOST_CASES = 3;
const MOST_KINDS = 5000;
const LONGEST = 200;

interface Write {
  id: number;
  kind: Kind;
  name: string;
  from: string;
  to: string;
  markup: string;
  evidence: Evidence;
}

const latest = new SafeWeakMap<ElementRecord, Map<string, string>>();

const textOf = (value: unknown): string =>
  typeof value === 'number' || (typeof value === 'string' && value.length < LONGEST) ? `${value}` : '';

function examine({ id, kind, name, from, to, markup, evidence }: Write): Fault[] {
  const record = placedRecords.get(id);
  if (
    !record ||
    !framesAreRunning() ||
    latest.get(record)?.get(name) !== to ||
    markupIn(viewOf(record.element)) !== markup
  )
    return [];
  const what = kind === Kind.attribute ? `attribute \`${name}\`` : `property \`${name}\``;
  const handler = kind === Kind.attribute ? '`attributeChangedCallback`' : 'the setter';
  const { library } = record.definition!;
  const fault: Fault = {
    tag: record.definition!.name,
    subject: name,
    message: `The ${what} got a new value, but the element still shows the old one, and has changed nothing.`,
    fix: library
      ? 'Render from the property itself, not from a copy that was made once, and let its setter ask for a render.'
      : `Update the content in ${handler} too, not only when the element connects.`,
    elements: [id],
    // So short a text may be there by chance.
    weak: from.length < 3,
    evidence: () => [evidence, ...definedAt(record.definition)],
  };
  return [fault];
}

export function watchWrites({ suspects }: RuleContext): void {
  const writes = suspects(examine);
  const counts = new SafeMap<string, number>();
  function note({ record, definition, kind, name, oldValue, newValue, depth }: Span): void {
    if (!record!.placed || (kind === Kind.attribute && !definition!.observed.has(name))) return;
    const from = textOf(oldValue);
    const to = textOf(newValue);
    // One value may come as an attribute and then as a property.
    const isRepeat = latest.get(record!)?.get(name) === to;
    latest.get(record!)?.set(name, to);
    if (isRepeat || !from || !to || from === to || (depth && spanAt(depth - 1).record === record)) return;
    const key = `${definition!.id} ${name}`;
    const count = counts.get(key) ?? (counts.size < MOST_KINDS ? 0 : MOST_CASES);
    if (count >= MOST_CASES) return;
    counts.set(key, count + 1);
    withBuiltIns(() => {
      const view = viewOf(record!.element);
      const text = shownText(view);
      if (!hasWord(text, from) || hasWord(text, to)) return;
      latest.set(record!, (latest.get(record!) ?? new SafeMap<string, string>()).set(name, to));
      expectFrame();
      writes.add({
        id: record!.id,
        kind,
        name,
        from,
        to,
        markup: markupIn(view),
        evidence: happening('Set', record!.id),
      });
    });
  }
  began[Kind.attribute]!.on(note);
  began[Kind.property]!.on(note);
}
