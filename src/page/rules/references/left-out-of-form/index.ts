import {
  associatedForm,
  classSource,
  type Fault,
  fits,
  flatAncestors,
  formValueOf,
  fromLoad,
  getAttribute,
  getRootNode,
  inputValue,
  isHtml,
  knownRecord,
  localName,
  lookUp,
  parentElementOf,
  quietValueOf,
  recordAround,
  type RuleContext,
  type RuleMeta,
  selectIn,
  survey,
  type Surveyed,
  watchFormValues,
} from '../../kit.ts';
import {
  about,
  closest,
  CONTROLS,
  isFormAssociated,
  isHeard,
  knowsListeners,
  selectWithin,
  watchListeners,
} from '../controls.ts';
import { splitRadios, strandedButtons } from './buttons.ts';

export const meta: RuleMeta = {
  id: 'left-out-of-form',
  severity: 'warning',
  title: 'Form leaves a control out',
  theme: 'references',
  needsLoad: true,
};

/** The page adds entries by itself, or it may have. */
const isFilledByScript = (form: Element): boolean =>
  !knowsListeners() || isHeard([form, getRootNode(form), document], 'formdata');

const hasField = (form: Element, name: string): boolean =>
  selectIn(form, `[name="${CSS.escape(name)}"]`).some((field) => fits(field, ':enabled, :disabled'));

function* hiddenControls(surveyed: Surveyed, root: ShadowRoot, form: Element): Generator<Fault> {
  const { host } = surveyed;
  const controls = selectWithin(root, `${CONTROLS}, input[name]`).filter((control) => !closest(control, 'form'));
  const name = getAttribute(host, 'name') ?? controls.map((control) => getAttribute(control, 'name')).find(Boolean);
  const isRequired = controls.some((control) => fits(control, '[required]'));
  // A group keeps the value for its members, and some components keep a native field among their children.
  const isCovered =
    selectIn(host, 'input, select, textarea').length ||
    flatAncestors(host).some((each) => isFormAssociated(each) || (knownRecord(each) && getAttribute(each, 'name')));
  if (
    !controls.length ||
    (!name && !isRequired) ||
    isCovered ||
    isFilledByScript(form) ||
    (name && hasField(form, name))
  )
    return;
  yield {
    ...about(surveyed, name ?? 'required'),
    message: `The form neither sends nor validates ${name ? `\`${name}\`` : 'the required control'}: the \`<${localName(controls[0]!)}>\` is in a shadow root, and its host is not form-associated.`,
    fix: 'Add `static formAssociated = true`, and pass the value to `attachInternals().setFormValue()`.',
    // A form element of a library may collect its fields by itself.
    weak: !name || (!!recordAround(form) && recordAround(form)!.element === parentElementOf(form)),
  };
}

function* silentElements(surveyed: Surveyed, form: Element): Generator<Fault> {
  const { host, root } = surveyed;
  const [name, given] = [getAttribute(host, 'name'), formValueOf(host)];
  const record = knownRecord(host)!;
  if (!fromLoad || isFilledByScript(form) || fits(host, ':disabled')) return;
  if (!name && given === 'text') {
    const property = quietValueOf(record, 'name');
    const isNamed = typeof property === 'string' && property !== '';
    const namesInside = !!root && selectIn(root, `:is(${CONTROLS})[name]:not([name=""])`).length > 0;
    // With no sign of a name, the page may read the value by script.
    if (!isNamed && !namesInside && selectIn(form, ':enabled:not(button, fieldset, option, [name])').length > 1) return;
    yield {
      ...about(surveyed, 'name'),
      message: `The form does not send the element's value: it has no \`name\` attribute${isNamed ? ', only the property' : ''}.`,
      fix: isNamed ? 'Reflect `name` to the attribute.' : 'Put `name` on the element itself.',
      weak: !isNamed,
    };
  }
  if (!name || given !== 'nothing' || selectIn(host, 'input, select, textarea').length) return;
  const value = quietValueOf(record, 'value') ?? getAttribute(host, 'value');
  const fields = root
    ? selectIn(root, 'input:not([type=checkbox], [type=radio], [type=submit], [type=button])').filter(isHtml)
    : [];
  const isToggle = !!root && selectIn(root, 'button, [type=checkbox], [type=radio]').length > 0 && !fields.length;
  const hasValue = fields.some(inputValue) || (!isToggle && !!value && !lookUp(host, 'checked'));
  if (!hasValue && (!fields.length || classSource(record.definition!).includes('setFormValue'))) return;
  yield {
    ...about(surveyed, name),
    message: `The form does not send \`${name}\`: the element is form-associated, but has not called \`setFormValue()\`.`,
    fix: 'Call `internals.setFormValue(value)` for the first value, and whenever it changes.',
    weak: !hasValue,
  };
}

function* slottedControls(surveyed: Surveyed, root: ShadowRoot): Generator<Fault> {
  const { host, definition } = surveyed;
  const [form] = selectIn(root, 'form:has(slot)');
  if (!form || isFilledByScript(form) || closest(host, 'form')) return;
  const control = selectIn(host, `:is(${CONTROLS})[name]:not([form]), button[type=submit]`).find(
    (each) => !closest(each, 'form') && flatAncestors(each).includes(form),
  );
  if (!control) return;
  yield {
    ...about(surveyed, 'form'),
    message: `The slotted \`<${localName(control)}>\` does not belong to the \`<form>\` in the shadow root: a form owns only controls of its own tree.`,
    fix: 'Put the `<form>` into the light DOM around the controls, or render the controls in the shadow root.',
    // It may collect them by itself.
    weak: !!definition && /assigned(?:Elements|Nodes)|this\.querySelectorAll/.test(classSource(definition)),
  };
}

function* examine(surveyed: Surveyed): Generator<Fault | undefined> {
  const { host, root, definition } = surveyed;
  const form = associatedForm(host) ?? closest(host, 'form');
  if (form && definition && isFormAssociated(host)) yield* silentElements(surveyed, form);
  else if (form && root) yield* hiddenControls(surveyed, root, form);
  if (!root) return;
  if (form) yield* strandedButtons(surveyed, root, form);
  yield* slottedControls(surveyed, root);
  yield* splitRadios(surveyed, root);
}

export function create(context: RuleContext): void {
  watchListeners();
  watchFormValues();
  survey(context, examine);
}
