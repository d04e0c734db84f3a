import { type Fault, selectIn, type Surveyed } from '../../kit.ts';
import { about, isHeard, knowsListeners } from '../controls.ts';

const TEXT_FIELDS =
  'input:not([type]), input:is([type=text], [type=email], [type=password], [type=search], [type=number], [type=tel], [type=url])';
const SUBMIT_BUTTONS = 'button:not([type]), [type=submit]:is(button, input), input[type=image]';

/** With two fields, Enter submits only through a submit button of the form's own tree. */
export function* noDefaultButton(surveyed: Surveyed, root: ShadowRoot, form: Element): Generator<Fault> {
  const fields = selectIn(form, TEXT_FIELDS);
  const isButton = selectIn(root, 'button').length === 1 && !selectIn(root, 'input, select, textarea').length;
  if (!isButton || fields.length < 2 || selectIn(form, SUBMIT_BUTTONS).length || !knowsListeners()) return;
  if (isHeard([form, ...fields, document], 'keydown', 'keyup', 'keypress')) return;
  yield {
    ...about(surveyed, 'enter'),
    message:
      "Enter in a field does not submit the form: that needs a submit button in the form's own tree, and the element's is in its shadow root.",
    fix: 'Add a hidden `<button type="submit">` to the form, or let the element put one in its light DOM.',
    weak: true,
  };
}
