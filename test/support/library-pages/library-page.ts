import type { PageOptions } from '../site.ts';
import type { Target } from '../view.ts';

/** A correct page of one component library, and how a person uses it. Conditions are expressions run in the page. */
export interface LibraryPage {
  page: PageOptions;
  /** True once the components have rendered. */
  ready: string;
  /** What to click, in order. An `until` waits for what the clicks before it should bring about. */
  clicks: (Target | { until: string })[];
  /** A selector for the part of the page to move. */
  part: string;
  /** A recording of the page has events of at least this many tags. */
  tags: number;
  /**
   * The errors and warnings that the library deserves, each confirmed in its source. A pattern stands for exactly one
   * finding, written as `rule tag: message`. They are in alphabetical order.
   */
  faults: RegExp[];
}

/** An import for each name, which replaces every `*` in the pattern. */
export const importEach = (pattern: string, names: string[]): string =>
  names.map((name) => `import '${pattern.replaceAll('*', name)}';`).join('\n');
