import {
  definedAt,
  type DefinitionRecord,
  definitions,
  type ElementRecord,
  type Fault,
  getAttributeNames,
  hasOwn,
  nearestName,
  recordPlaced,
  registeredDefinition,
  type RuleContext,
  type RuleMeta,
  SafeMap,
  waitingFor,
  waitingRecords,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'never-defined',
  severity: 'warning',
  title: 'Element is never defined',
  theme: 'exceptions',
};

/** Stencil and Astro use these as plain tags. */
const PLAIN_TAGS = /^(slot-fb|astro-(static-)?slot)$/;
const MOST_COMPARED = 1000;

const suggestions = new SafeMap<string, { among: number; nearest: DefinitionRecord | undefined }>();

/** Angular gives its components hyphenated tags that it never defines. */
const isAngular = ({ element }: ElementRecord): boolean =>
  hasOwn(element, '__ngContext__') ||
  getAttributeNames(element).some((name) => /^(_ng(host|content)-|ng-version$)/.test(name));

function suggestionFor(name: string): DefinitionRecord | undefined {
  if (suggestions.get(name)?.among !== definitions.length) {
    const defined = definitions.slice(0, MOST_COMPARED).filter(({ announced }) => announced);
    const nearest = nearestName(
      name,
      defined.map((definition) => definition.name),
    );
    if (suggestions.size >= MOST_COMPARED) suggestions.clear();
    suggestions.set(name, { among: definitions.length, nearest: defined.find((each) => each.name === nearest) });
  }
  return suggestions.get(name)!.nearest;
}

function examine(name: string): Fault[] {
  const waiting = waitingFor(name);
  const [first] = waiting;
  // With a definition, it is for `builtin-misuse` to say why that does not apply.
  if (!first || registeredDefinition(first.element, name) || isAngular(first)) return [];
  const nearest = suggestionFor(name);
  const fault: Fault = {
    tag: name,
    message: `\`${name}\` is in use, but was not defined by the time the page settled.${nearest ? ` Did you mean \`${nearest.name}\`?` : ''}`,
    fix: `${nearest ? `Write \`${nearest.name}\`, or load` : 'Load'} the script that defines \`${name}\`, and check that it runs without an error.`,
    elements: waiting.map(({ id }) => id),
    count: waitingRecords.get(name)!.size,
    evidence: () => definedAt(nearest, `\`${nearest?.name}\` defined`),
  };
  return [fault];
}

export function create(context: RuleContext): void {
  const suspects = context.suspects(examine);
  recordPlaced.on(({ waitsFor: name }) => {
    if (name?.includes('-') && !PLAIN_TAGS.test(name)) suspects.add(name);
  });
}
