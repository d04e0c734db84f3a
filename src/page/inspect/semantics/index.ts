import { act, read } from '../questions.ts';
import { describeAccessibility } from './accessibility.ts';
import { askForm, describeForm } from './form.ts';

export function answerAboutSemantics(): void {
  read('inspectForm', ({ element }) => describeForm(element));
  act('askForm', ({ element }) => askForm(element));
  read('inspectAccessibility', ({ element }) => describeAccessibility(element));
}
