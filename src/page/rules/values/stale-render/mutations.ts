import {
  began,
  definedAt,
  type DefinitionRecord,
  deref,
  type ElementRecord,
  ended,
  evidenceOf,
  expectFrame,
  type Fault,
  flushing,
  framesAreRunning,
  hasWord,
  inheritedSource,
  is,
  isConnected,
  isObject,
  Kind,
  markupIn,
  memberNamesOf,
  ownValue,
  placedRecords,
  type RuleContext,
  SafeMap,
  SafeSet,
  SafeWeakMap,
  shownText,
  type Span,
  usesMember,
  viewOf,
  withBuiltIns,
} from '../../kit.ts';
import { addValue, type Snapshot } from './snapshot.ts';

// State that changed where a library cannot see it: inside an object, or in a field that is not reactive.

/** Of each class. */
const MOST_WATCHED = 6;
/** How many snapshots all classes together may take in a second. */
const SNAPSHOTS_A_SECOND = 200;

const ANY_READ = /\bthis\.([\w$]+)(?![\w$]|\s*(?:\(|=[^=]|\+\+))/g;
/** A plain element's callback uses many fields that it does not show. */
const SHOWING_READ =
  /(?:\$\{|(?:textContent|innerText|innerHTML)\s*=[^;`]*?|\bof )\s*\(?this\.([\w$]+)(?![\w$]|\s*\()|\bthis\.([\w$]+)\??\.(?:map|forEach|join)\(/g;

const NOTHING = new WeakRef({});

interface Watched {
  id: number;
  /** The objects that its setters were last given. */
  objects: Map<string, WeakRef<object>>;
  /** As of its last render. */
  state: Snapshot | undefined;
  renderedAt: number;
  /** What it showed a moment after that render. */
  markup: string | undefined;
}

const renderCodes = new SafeWeakMap<DefinitionRecord, string>();

/** The text of `render`, or for a plain element of `connectedCallback`, and of the getters and methods that it names. */
function renderCode(definition: DefinitionRecord): string {
  if (!renderCodes.has(definition)) {
    const code = inheritedSource(definition, definition.library ? 'render' : 'connectedCallback');
    const helpers = memberNamesOf(definition).filter((name) => code.includes(`this.${name}(`));
    renderCodes.set(definition, [code, ...helpers.map((name) => inheritedSource(definition, name))].join('\n'));
  }
  return renderCodes.get(definition)!;
}

const fieldLists = new SafeWeakMap<DefinitionRecord, string[]>();

/** What `render` reads from `this` and is no member of the class. */
function fieldsOf(definition: DefinitionRecord): string[] {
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

function snapshotOf({ element, definition }: ElementRecord, { objects }: Watched): Snapshot {
  const snapshot: Snapshot = new SafeMap();
  const fields = fieldsOf(definition!);
  for (let i = 0; i < fields.length; i++) addValue(snapshot, fields[i]!, ownValue(element, fields[i]!));
  objects.forEach((reference, name) => addValue(snapshot, name, deref(reference)));
  return snapshot;
}

const isShown = (text: string, value: unknown): boolean =>
  (typeof value === 'number' || (typeof value === 'string' && !!value.trim())) && hasWord(text, String(value).trim());

/** The page still shows what was there, or lacks what is new beside its like, or `render` reads that very member. */
function isEvident(record: ElementRecord, path: string, before: Snapshot, after: Snapshot): boolean {
  const text = shownText(viewOf(record.element));
  const code = renderCode(record.definition!);
  const name = /^[\w$]+/.exec(path)![0];
  if (!record.definition!.library) return !isShown(text, after.get(path));
  if (isShown(text, before.get(path)) && !isShown(text, after.get(path))) return true;
  if (path.endsWith('.length') || path.endsWith('.size')) {
    const items = [...before].filter(([each]) => each.startsWith(`${path.slice(0, path.lastIndexOf('.'))}[`));
    if (items.some(([, value]) => typeof value === 'string' && isShown(text, value))) return true;
    return usesMember(code, name) && (path.split(/[.[]/).length === 2 || usesMember(code, path.split('.').at(-2)!));
  }
  const last = /[\w$]+(?=(\[\d+\])*$)/.exec(path)![0];
  return usesMember(code, name) && usesMember(code, last);
}

function examine(watched: Watched): Fault[] {
  const record = placedRecords.get(watched.id);
  const before = watched.state;
  if (!record || !before || !framesAreRunning() || (!before.size && !watched.objects.size)) return [];
  const after = snapshotOf(record, watched);
  const changed = [...after.keys()].filter((path) => !is(after.get(path), before.get(path)));
  // It has brought the page up to date by other means.
  if (!changed.length || markupIn(viewOf(record.element)) !== watched.markup) return [];
  const path = changed.find((each) => isEvident(record, each, before, after));
  if (!path) return [];
  const name = /^[\w$]+/.exec(path)![0];
  const isField = !watched.objects.has(name);
  const fault: Fault = {
    tag: record.definition!.name,
    subject: name,
    message: !record.definition!.library
      ? `\`${name}\`, which \`connectedCallback\` shows, has changed since. Nothing rendered again, so the page shows the old value.`
      : isField
        ? `\`${name}\`, which \`render\` reads, has changed, but it is not a reactive property. Nothing asked for a render, so the page shows the old value.`
        : `\`${name}\` was changed in place (\`${path.replace(/\[\d+\]/g, '[…]')}\`). It is still the same object, so nothing asked for a render, and the page shows the old state.`,
    fix: !record.definition!.library
      ? 'Give it a setter that renders, or set it before the element is inserted.'
      : isField
        ? `Declare \`${name}\` as a reactive property or as state, or ask for a render after changing it.`
        : `Assign a new value, such as \`${after.has(`${name}.length`) ? `[...this.${name}, item]` : `{ ...this.${name}, key: value }`}\`, or ask for a render.`,
    elements: [record.id],
    evidence: () => [evidenceOf('Last rendered', watched.renderedAt, record.id), ...definedAt(record.definition)],
  };
  return [fault];
}

export function watchMutations({ suspects }: RuleContext): void {
  // Nothing tells of such a change, so a few elements of each class stay under review.
  const classes = suspects((all: Watched[]) => all.flatMap(examine), { lasting: true });
  const byClass = new SafeWeakMap<DefinitionRecord, Watched[]>();
  const byRecord = new SafeWeakMap<ElementRecord, Watched>();
  const justRendered = new SafeSet<Watched>();
  let [allowance, allowedUntil] = [0, 0];

  function watchedOf(record: ElementRecord): Watched | undefined {
    const all = byClass.get(record.definition!) ?? [];
    if (all.length >= MOST_WATCHED || byRecord.has(record)) return byRecord.get(record);
    const watched = (all[all.length] = {
      id: record.id,
      objects: new SafeMap(),
      state: undefined,
      renderedAt: 0,
      markup: undefined,
    } as Watched);
    byClass.set(record.definition!, all);
    byRecord.set(record, watched);
    classes.add(all);
    return watched;
  }

  began[Kind.property]!.on(({ record, definition, name, newValue }) => {
    const watched = definition!.library ? watchedOf(record!) : undefined;
    // A new value is the library's to render.
    if (watched && deref(watched.objects.get(name) ?? NOTHING) !== newValue) watched.state = undefined;
    if (isObject(newValue)) watched?.objects.set(name, new WeakRef(newValue));
    else watched?.objects.delete(name);
  });
  function noteRender({ record, start }: Span): void {
    const watched = watchedOf(record!);
    if (!watched) return;
    if (start > allowedUntil) {
      allowance = SNAPSHOTS_A_SECOND;
      allowedUntil = start + 1_000_000;
    }
    watched.state = allowance-- > 0 ? snapshotOf(record!, watched) : undefined;
    watched.renderedAt = start;
    // A plain element may render again at any moment, unseen.
    watched.markup = watched.state && !record!.definition!.library ? markupIn(viewOf(record!.element)) : undefined;
    if (watched.state?.size) justRendered.add(watched);
  }
  ended[Kind.render]!.on(noteRender);
  ended[Kind.connected]!.on(
    (span) => !span.definition!.library && fieldsOf(span.definition!).length && noteRender(span),
  );
  ended[Kind.disconnected]!.on(({ record, definition }) => {
    const watched = isConnected(record!.element) ? undefined : byRecord.get(record!);
    if (!watched) return;
    byRecord.delete(record!);
    withBuiltIns(() => byClass.get(definition!)!.splice(byClass.get(definition!)!.indexOf(watched), 1));
  });
  flushing.on(() => {
    for (const watched of justRendered) {
      const element = placedRecords.get(watched.id)?.element;
      watched.markup ??= element && markupIn(viewOf(element));
    }
    if (justRendered.size) expectFrame();
    justRendered.clear();
  });
}
