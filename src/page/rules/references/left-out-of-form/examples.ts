import { a, host, late, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'emptied, and the form is not told': [
      late(
        host(
          '<input>',
          `static formAssociated = true; i = this.attachInternals(); connectedCallback() { this.i.setFormValue('old'); }`,
        ),
        '<form><x-a name="n"></x-a></form>',
      ),
      /its earlier value/,
    ],
    'a submit button': [late(host('<button type="submit">Go</button>'), '<form><x-a></x-a></form>'), /requestSubmit/],
    'no value given': [
      late(host('<input value="a">', 'static formAssociated = true;'), '<form><x-a name="town"></x-a></form>'),
      /has not called/,
    ],
    'a name that is only a property': [
      late(
        a(
          `static formAssociated = true; name = 'town'; connectedCallback() { (this.i ??= this.attachInternals()).setFormValue('a'); }`,
        ),
        '<form><x-a></x-a></form>',
      ),
      /only the property/,
    ],
    'slotted into a form': [
      late(host('<form><slot></slot></form>'), '<x-a><input name="town"></x-a>'),
      /does not belong/,
    ],
    'radio buttons': [
      late(host('<input type="radio" name="size" checked>'), '<x-a></x-a><x-a></x-a>'),
      /exclude each other/,
    ],
  },
  doubtful: {
    'no default button': [
      late(host('<button type="button">Send</button>'), '<form><input><input><x-a></x-a></form>'),
      /Enter in a field/,
    ],
  },
  correct: {
    'form-associated': late(
      host(
        '<input value="a">',
        `static formAssociated = true; connectedCallback() { this.attachInternals().setFormValue('a'); }`,
      ),
      '<form><x-a name="town"></x-a></form>',
    ),
    'through listeners': late(
      host(
        '<input><button type="submit">Go</button>',
        `connectedCallback() { this.root.addEventListener('click', () => {}); }`,
      ) + `$('form').addEventListener('formdata', () => {})`,
      '<form><x-a name="town"></x-a></form>',
    ),
    'a hidden field': late(host('<input>'), '<form><x-a name="town"><input type="hidden" name="town"></x-a></form>'),
  },
};
