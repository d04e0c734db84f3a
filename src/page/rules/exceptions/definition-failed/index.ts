import {
  definedAt,
  defineFinished,
  type DefinitionRecord,
  definitions,
  describeError,
  type Fault,
  type RuleContext,
  type RuleMeta,
  withBuiltIns,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'definition-failed',
  severity: 'error',
  title: 'Definition failed',
  theme: 'exceptions',
};

type Explanation = [message: string, fix: string, earlier?: DefinitionRecord];

function explain({ id, name, class: type, call }: DefinitionRecord): Explanation {
  const error = describeError(call!.error);
  if (error.startsWith('SyntaxError')) {
    const fix =
      'Start the name with a lower-case letter, put a hyphen in it, and use no capitals. A few names, such as `font-face`, are reserved.';
    return [`\`${name}\` is not a valid name for a custom element.`, fix];
  }
  const taken = definitions.filter(
    (each) => each.id < id && each.call?.registry === call!.registry && !each.call.failed,
  );
  const sameName = taken.find((each) => each.name === name);
  if (sameName) {
    const message = `\`${name}\` is already defined, with ${sameName.class === type ? 'the same' : 'another'} class. The first definition stays.`;
    return [message, 'Load only one copy of the script, or ask `customElements.get(name)` first.', sameName];
  }
  const sameClass = taken.find((each) => each.class === type);
  if (sameClass) {
    const message = `The class given for \`${name}\` is already defined as \`${sameClass.name}\`.`;
    return [message, 'Give each name a class of its own: `class extends Original {}` will do.', sameClass];
  }
  return [`\`define\` threw \`${error}\`.`, 'Check the class, its `observedAttributes` and the options.'];
}

function faultOf(definition: DefinitionRecord): Fault {
  const [message, fix, earlier] = explain(definition);
  return {
    tag: definition.name,
    message,
    fix,
    elements: [],
    evidence: () => [...definedAt(definition, 'Failed'), ...definedAt(earlier, 'First defined')],
  };
}

export function create({ report }: RuleContext): void {
  defineFinished.on((definition) => definition.call?.failed && withBuiltIns(() => report(faultOf(definition))));
}
