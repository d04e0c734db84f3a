import { host, late, lit, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'before the slot': [
      late(lit('render() { return html`<slot></slot>`; }') + `$('input').focus()`, '<x-a><input></x-a>'),
      /had not rendered a slot/,
    ],
    'before the first render': [
      late(
        lit('static shadowRootOptions = { mode: "open", delegatesFocus: true }; render() { return html`<input>`; }') +
          '$().focus()',
      ),
      /updateComplete/,
    ],
  },
  doubtful: {
    'not displayed': [late(host('<input hidden>') + '$().root.firstChild.focus()'), /not displayed/],
    activeElement: [
      late(
        host('<input>', 'check() { return document.activeElement === this.root.firstChild; }') +
          '$().root.firstChild.focus(); $().check()',
      ),
      /gave the host/,
    ],
  },
  correct: {
    'activeElement, read by other code': late(
      host('<input>', 'save() { this.last = document.activeElement; }') +
        '$().root.firstChild.focus(); document.activeElement',
    ),

    'passed on': late(host('<input>', 'focus() { this.root.firstChild.focus(); }') + '$().focus()'),
    'tried again': late(
      lit('render() { return html`<slot></slot>`; }') +
        `$('input').focus(); $().updateComplete.then(() => $('input').focus())`,
      '<x-a><input></x-a>',
    ),
  },
};
