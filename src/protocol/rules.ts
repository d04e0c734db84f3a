// The agent imports this file, so it must stay free of valibot.

/** Gravest first. `ce-devtools check` fails on all but `info`. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Each is a folder of rules, a page of the manual and a group in the Findings tab, in this order. */
export const THEMES = {
  exceptions: 'Exceptions and definitions',
  class: 'Classes',
  content: 'Content and slots',
  values: 'Properties and attributes',
  events: 'Events',
  styles: 'Styles and layout',
  references: 'References and forms',
  lifetime: 'Lifetime',
  speed: 'Speed',
} as const;
export type Theme = keyof typeof THEMES;

/** Plain literals only: the build reads them from the rule's file without running it. */
export interface RuleMeta {
  /** Public: it appears in traces, saved settings, `--ignore` and JSON output. */
  id: string;
  /** When the evidence is firm. A single finding with weaker evidence is `info`. */
  severity: Severity;
  title: string;
  theme: Theme;
  /** Its evidence is there only, or mostly, in a recording from load. */
  needsLoad?: boolean;
  /** Its mistake may be in how an element is used, so the package of the element's class does not say who made it. */
  ofUse?: boolean;
}

/**
 * A page has settled once it has loaded, and for this long no element was defined and no script arrived. Rules that
 * wait for something to happen, such as a definition, give up then, and publish within a further 300 ms.
 */
export const SETTLE_QUIET_MS = 1000;

/** What has been amiss for this long is reported even if the page never settles. */
export const SETTLE_LIMIT_MS = 4000;
