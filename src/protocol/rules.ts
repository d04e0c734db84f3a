// The agent imports this file, so it must stay free of valibot.

/** Gravest first. `ce-devtools check` fails on all but `info`. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Rule {
  title: string;
  /** When the evidence is firm. A single finding with weaker evidence is `info`. */
  severity: Severity;
  /** Its evidence is there only, or mostly, in a recording from load. */
  needsLoad: boolean;
}

const rule = (severity: Severity, title: string, { needsLoad = false } = {}): Rule => ({ title, severity, needsLoad });

/** The ids are public: they appear in traces, saved settings, `--ignore` and JSON output. */
export const RULES = {
  'constructor-threw': rule('error', 'Constructor threw', { needsLoad: true }),
  'constructor-changed-host': rule('error', 'Constructor changed its element', { needsLoad: true }),
  'callback-threw': rule('error', 'Callback or setter threw'),
  'children-not-parsed': rule('warning', 'Children read before they were parsed', { needsLoad: true }),
  'rendered-before-connected': rule('warning', 'Rendered repeatedly before connecting', { needsLoad: true }),
  'shadowed-accessor': rule('error', 'Own property hides an accessor'),
  'late-callback': rule('error', 'Callback set after define'),
  'unobserved-attribute': rule('warning', 'Attribute is not observed'),
  'stringified-attribute': rule('warning', 'Object turned into attribute text'),
  'update-loop': rule('error', 'Update loop'),
  'duplicated-on-reconnect': rule('warning', 'Duplicated on reconnect'),
  'leaked-listener': rule('warning', 'Listener outlives its element', { needsLoad: true }),
  'unslotted-content': rule('warning', 'Content reaches no slot'),
  'empty-template': rule('warning', 'Template is empty'),
  'trapped-event': rule('warning', 'Event trapped in a shadow root', { needsLoad: true }),
  'never-defined': rule('warning', 'Element is never defined'),
  'definition-failed': rule('error', 'Definition failed'),
  'builtin-misuse': rule('error', 'Customized built-in misused'),
} as const;

export type RuleId = keyof typeof RULES;
export const RULE_IDS = Object.keys(RULES) as RuleId[];

/** A trace from a later release may name rules that this one does not know. */
export const isRuleId = (id: string): id is RuleId => Object.hasOwn(RULES, id);

/**
 * A page has settled once it has loaded, and for this long no element was defined and no script arrived. Rules that
 * wait for something to happen, such as a definition, give up then, and publish within a further 300 ms.
 */
export const SETTLE_QUIET_MS = 1000;

/** What has been amiss for this long is reported even if the page never settles. */
export const SETTLE_LIMIT_MS = 4000;
