import { a, host, late, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'around the host': late(host('<input>'), '<label>Name <x-a></x-a></label>'),
    'around a slot': [late(host('<label>Name <slot></slot></label>'), '<x-a><input></x-a>'), /slotted `<input>`/],
  },
  doubtful: {
    'no delegated focus': [
      late(host('<input>', 'static formAssociated = true;'), '<label>Name <x-a></x-a></label>'),
      /delegatesFocus/,
    ],
  },
  correct: {
    'form-associated': late(
      a(
        `static formAssociated = true; r = (this.attachShadow({ mode: 'open', delegatesFocus: true }).innerHTML = '<input aria-label=Name>');`,
      ),
      '<label>Name <x-a></x-a></label>',
    ),
    'a control in the light DOM': late(a(''), '<label>Name <x-a><input></x-a></label>'),
  },
};
