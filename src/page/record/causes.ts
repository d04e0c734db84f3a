import type { Cause } from '../../protocol/events.ts';
import { apply } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { depth } from './spans.ts';

type CausingMembers = [owner: object, cause: Cause, methods: string[], setters?: string[]][];

let current: { cause: Cause; depth: number } | undefined;

/** The innermost call that makes or upgrades elements, unless an event has begun since. */
export const currentCause = (): Cause | undefined => (current?.depth === depth ? current.cause : undefined);

export function withCause<Result>(cause: Cause, work: () => Result): Result {
  const outer = current;
  current = { cause, depth };
  try {
    return work();
  } finally {
    current = outer;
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
  for (const [owner, cause, methods, setters = []] of members) {
    for (const key of [...methods, ...setters]) {
      // Not through `withCause`, which would put two more frames under each constructor.
      intercept(owner, key, methods.includes(key) ? 'value' : 'set', (original, self, args) => {
        const outer = current;
        current = { cause, depth };
        try {
          return apply(original, self, args);
        } finally {
          current = outer;
        }
      });
    }
  }
}
