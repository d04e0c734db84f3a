import { getAttribute, localName } from '../../ground/dom.ts';
import { fits, tokensOf } from '../../probes/styles/flat-tree.ts';
import { internalValue } from './native.ts';

/** The roles that HTML gives its common elements. The first selector that fits counts. */
const IMPLICIT: [selector: string, role: string][] = [
  ['button, summary, input:is([type=button], [type=submit], [type=reset], [type=image], [type=file])', 'button'],
  [':is(a, area)[href]', 'link'],
  ['input[type=checkbox]', 'checkbox'],
  ['input[type=radio]', 'radio'],
  ['input[type=range]', 'slider'],
  ['input[type=number]', 'spinbutton'],
  ['input[list], select:not([multiple], [size])', 'combobox'],
  ['input[type=search]', 'searchbox'],
  ['textarea, input:not([type=hidden], [type=color], [type^=date], [type=time], [type=week], [type=month])', 'textbox'],
  ['select', 'listbox'],
  ['h1, h2, h3, h4, h5, h6', 'heading'],
  ['img:not([alt=""])', 'img'],
  ['ul, ol, menu', 'list'],
  ['li', 'listitem'],
  ['fieldset, details, optgroup', 'group'],
  ['nav', 'navigation'],
  ['aside', 'complementary'],
  ['section:is([aria-label], [aria-labelledby])', 'region'],
  ['progress', 'progressbar'],
  ['output', 'status'],
  ['hr', 'separator'],
  ['tr', 'row'],
  ['td', 'cell'],
  ['th[scope=row]', 'rowheader'],
  ['th', 'columnheader'],
];
const NAMED_AS_THEIR_ROLE = 'article, dialog, figure, form, main, meter, option, search, table';

export function roleOf(element: Element): { role: string; roleFrom: string } {
  if (getAttribute(element, 'role')?.trim()) return { role: tokensOf(element, 'role')[0]!, roleFrom: 'role attribute' };
  const internal = internalValue<string | null>(element, 'role');
  if (internal) return { role: internal, roleFrom: 'ElementInternals' };
  const tag = localName(element);
  const role = fits(element, NAMED_AS_THEIR_ROLE) ? tag : IMPLICIT.find(([selector]) => fits(element, selector))?.[1];
  return role ? { role, roleFrom: `<${tag}>` } : { role: '', roleFrom: '' };
}
