// A map gives the original of an identifier at a place, and a stack gives a name without one. These find the place. They
// search the text, since a parser would take seconds and much memory for a large bundle.

const LONGEST_FUNCTION = 50_000;
/** What follows a name that is being given to a function or a method. */
const DECLARES_FUNCTION =
  /\s*(?:\([^()]{0,300}\)\s*\{|[=:]\s*(?:async\b\s*)?(?:function\b|(?:\([^()]{0,300}\)|[\w$]{1,100})\s*=>))/y;

/** The nearest declaration of a function of this name before an offset; -1 if there is none. */
export function functionBefore(text: string, name: string, offset: number): number {
  const from = Math.max(0, offset - LONGEST_FUNCTION);
  const before = text.slice(from, offset + name.length);
  for (let at = before.lastIndexOf(name); at >= 0; at = at ? before.lastIndexOf(name, at - 1) : -1) {
    DECLARES_FUNCTION.lastIndex = from + at + name.length;
    if (!/[\w$]/.test(text[from + at - 1] ?? '') && DECLARES_FUNCTION.test(text)) return from + at;
  }
  return -1;
}

export interface Declaration {
  /** Of the keyword `class` or `function`. */
  offset: number;
  /** Its own name, then those that it is assigned to. */
  names: { name: string; offset: number }[];
}

export function declarationAt(text: string, offset: number): Declaration {
  const names: Declaration['names'] = [];
  const own = /^(\w+\s+)(?!extends\b)([\w$]+)/.exec(text.slice(offset, offset + 200));
  if (own) names.push({ name: own[2]!, offset: offset + own[1]!.length });
  const from = Math.max(0, offset - 100);
  const assigned = /(?<![\w$.])([\w$]+)\s*=\s*(?:([\w$]+)\s*=\s*)?\(?$/d.exec(text.slice(from, offset));
  for (const group of [1, 2]) {
    if (assigned?.[group]) names.push({ name: assigned[group], offset: from + assigned.indices![group]![0] });
  }
  return { offset, names };
}

const MOST_CLASSES = 100_000;

export function classesIn(text: string): Declaration[] {
  const classes: Declaration[] = [];
  for (const { index } of text.matchAll(/\bclass(?=\s*\{|\s+[\w$]{1,200}\s*(?:\{|extends\b)|\s+extends\b)/g)) {
    if (classes.push(declarationAt(text, index)) >= MOST_CLASSES) break;
  }
  return classes;
}

export const isNamed = ({ names }: Declaration, wanted: string): boolean => names.some(({ name }) => name === wanted);
