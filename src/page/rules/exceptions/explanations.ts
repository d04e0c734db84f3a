// Why an exception was thrown, where the browser's words and what the page did tell. All of this needs the original built-ins.

export interface Explanation {
  /** A sentence that follows the exception. */
  why: string;
  fix: string;
}

/** Chrome names the member that was asked for; Firefox, the expression that was null. */
export const NOT_THERE =
  /Cannot (read|set) properties of (null|undefined)|Cannot destructure|is (null|undefined)|is not an object|can't access property|is not a function|is not iterable/;

const KNOWN: [pattern: RegExp, Explanation][] = [
  [
    /attachShadow.*(already hosts|Unable to re-attach)/,
    {
      why: 'The element has its shadow root already: a base class attached it, or the callback ran before, as it does after a move.',
      fix: 'Attach it once, in the constructor, or use `this.shadowRoot ?? this.attachShadow(…)`.',
    },
  ],
  [
    /attachShadow.*(does not support|Unable to attach)/,
    {
      why: 'Most built-in elements cannot have a shadow root, and neither can a class that extends one.',
      fix: 'Extend `HTMLElement`, and put the built-in element inside the root.',
    },
  ],
  [
    /attachInternals.*(already attached|been called)|already an existing ElementInternals/i,
    { why: '`attachInternals` works once for an element.', fix: 'Call it in the constructor, and keep the result.' },
  ],
  [
    /not a form-associated custom element/,
    {
      why: 'The class was not form-associated when `define` read it.',
      fix: 'Declare `static formAssociated = true` in the class.',
    },
  ],
  [
    /Please use the 'new' operator|'new' is required|requires 'new' operator|calling a builtin \w+ constructor without new|cannot be invoked without 'new'|must be invoked with 'new'/,
    {
      why: 'The class was compiled to an ES5 function, which cannot extend a real class.',
      fix: 'Compile to ES2015 or later.',
    },
  ],
  [
    /[Mm]ust call super constructor|'super\(\)' must be called/,
    { why: '`this` does not exist until `super()` has returned.', fix: 'Call `super()` first in the constructor.' },
  ],
  [
    /Illegal constructor|new\.target does not define a custom element/,
    {
      why: 'Either a class that is not defined was constructed, or this one extends a built-in element other than the one that `define` was told of.',
      fix: "Define a class before `new`. One that extends, say, `HTMLButtonElement` needs `{ extends: 'button' }`.",
    },
  ],
  [
    /Sharing constructed stylesheets|Adopted style sheet's constructor document/,
    {
      why: 'A constructed style sheet works only in the document that made it.',
      fix: "Make the sheet with the new document's `CSSStyleSheet`, in `adoptedCallback`.",
    },
  ],
];

export const knownReason = (message: string): Explanation | undefined =>
  KNOWN.find(([pattern]) => pattern.test(message))?.[1];

/** The exception's name. Each browser words the rest in its own way. */
export const subjectOf = (message: string): string => /^\w*/.exec(message)![0];
