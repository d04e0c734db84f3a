import { getAttribute, getter } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';
import { apply, get, getPrototypeOf, SafeWeakMap } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { asPage } from '../record/spans.ts';
import { entriesOf } from './collections.ts';
import { fixedPlace, type Place } from './places.ts';
import { attempt } from './values.ts';

const MOST_STATES = 1000;
const ARIA = /^(role$|aria)/;
const member = <Value>(name: string): ((internals: ElementInternals) => Value) => getter(`ElementInternals.${name}`);

const states = member<object | undefined>('states');
const form = member<HTMLFormElement | null>('form');
const labels = member<NodeList>('labels');
const willValidate = member<boolean>('willValidate');
const validity = member<ValidityState>('validity');
const validationMessage = member<string>('validationMessage');

/** The arguments of the last `setFormValue`, which cannot be read back. Missing while they are unknown. */
const formValues = new SafeWeakMap<object, unknown[]>();

export const formArguments = (internals: ElementInternals): unknown[] | undefined => formValues.get(internals);

export function watchFormValues(): void {
  intercept<object>(ElementInternals.prototype, 'setFormValue', 'value', (setFormValue, internals, args) => {
    const result = apply(setFormValue, internals, args);
    guarded(() => formValues.set(internals, args));
    return result;
  });
  intercept(HTMLElement.prototype, 'attachInternals', 'value', (attachInternals, element, args) => {
    const internals = apply(attachInternals, element, args) as object;
    guarded(() => formValues.set(internals, [null]));
    return internals;
  });
}

function formValuePlaces(element: Element, internals: ElementInternals): Place[] {
  const known = formValues.get(internals);
  if (known) {
    const value = fixedPlace('form value', () => known[0] ?? null);
    return known.length > 1 ? [value, fixedPlace('form state', () => known[1])] : [value];
  }
  const owner = form(internals);
  const name = getAttribute(element, 'name');
  const place = { step: 'form value', name: 'form value' };
  if (!owner || !name) return [{ ...place, note: 'unknown: not set since the panel opened' }];
  // Building the form's data fires `formdata`, so it waits for a click.
  const read = (): unknown => {
    const values = asPage(() => new FormData(owner).getAll(name));
    return values.length > 1 ? values : (values[0] ?? null);
  };
  return [{ ...place, read, clickedOn: internals, note: 'not set since the panel opened: asks the form' }];
}

function formPlaces(element: Element, internals: ElementInternals): Place[] {
  const flags = validity(internals);
  const failing = Object.keys(getPrototypeOf(flags)!).filter((flag) => flag !== 'valid' && get(flags, flag));
  return [
    ...formValuePlaces(element, internals),
    { ...fixedPlace('valid', () => !failing.length), note: failing.join(', ') || undefined },
    ...(failing.length ? [fixedPlace('validationMessage', () => validationMessage(internals))] : []),
    fixedPlace('willValidate', () => willValidate(internals)),
    fixedPlace('form', () => form(internals)),
    fixedPlace('labels', () => Array.from(labels(internals))),
  ].map((place) => ({ ...place, group: 'Form' }));
}

export function internalsPlaces(element: Element): Place[] {
  const internals = hook.internals.get(element);
  if (!internals) return [];
  const customStates = states(internals);
  const names = customStates ? entriesOf(customStates, 0, MOST_STATES).map(([name]) => name) : [];
  // The form's members throw for an element that is not form-associated.
  const isFormAssociated = attempt(() => form(internals)).type === 'value';
  const aria = Object.keys(getPrototypeOf(internals)!).filter(
    (name) => ARIA.test(name) && get(internals, name) != null,
  );
  return [
    fixedPlace('states', () => names),
    ...(isFormAssociated ? formPlaces(element, internals) : []),
    ...aria.map((name) => ({ ...fixedPlace(name, () => get(internals, name)), group: 'ARIA' })),
  ];
}
