import { defineFinished } from '../record/define.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { definitions } from '../record/definitions.ts';
import { describeError } from '../record/preview.ts';
import { definedAt } from './evidence.ts';
import { report } from './findings.ts';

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

function blame(definition: DefinitionRecord): void {
  const [message, fix, earlier] = explain(definition);
  report('definition-failed', {
    tag: definition.name,
    message,
    fix,
    elements: [],
    evidence: () => [...definedAt(definition, 'Failed'), ...definedAt(earlier, 'First defined')],
  });
}

export function definitionFailed(): void {
  defineFinished.on((definition) => definition.call?.failed && hook.withBuiltIns(true, () => blame(definition)));
}
