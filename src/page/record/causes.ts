import type { Cause } from '../../protocol/events.ts';
import { apply } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { depth } from './spans.ts';

type CausingMembers = [owner: object, cause: Cause, methods: string[], setters?: string[]][];

let cause: Cause | undefined;
let causeDepth = 0;

/** The innermost call that makes or upgrades elements, unless an event has begun since. */
export const currentCause = (): Cause | undefined => (causeDepth === depth ? cause : undefined);

export function withCause<Result>(given: Cause, work: () => Result): Result {
  const outer = cause;
  const outerDepth = causeDepth;
  cause = given;
  causeDepth = depth;
  try {
    return work();
  } finally {
    cause = outer;
    causeDepth = outerDepth;
  }
}

export function watchCauses(): void {
  const members: CausingMembers = [
    [Document.prototype, 'createElement', ['createElement', 'createElementNS']],
    [Document.prototype, 'import', ['importNode']],
    [Node.prototype, 'clone', ['cloneNode']],
    [CustomElementRegistry.prototype, 'upgrade()', ['upgrade', 'initialize']],
    [Element.prototype, 'parser', ['insertAdjacentHTML', 'setHTMLUnsafe', 'setHTML'], ['innerHTML', 'outerHTML']],
    [ShadowRoot.prototype, 'parser', ['setHTMLUnsafe', 'setHTML'], ['innerHTML']],
    [Range.prototype, 'parser', ['createContextualFragment']],
  ];
  for (const [owner, given, methods, setters = []] of members) {
    for (const key of [...methods, ...setters]) {
      intercept(owner, key, methods.includes(key) ? 'value' : 'set', (original, self, args) =>
        withCause(given, () => apply(original, self, args)),
      );
    }
  }
}
