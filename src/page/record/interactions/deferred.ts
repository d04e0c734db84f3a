import { guarded } from '../../ground/lifetime.ts';
import { apply } from '../../ground/natives.ts';
import { intercept } from '../../ground/patch.ts';
import { currentSpan } from '../spans.ts';
import { deferred, keepWatching, mayBeOwned, runningOwner } from './owner.ts';

// The page's callback is left as it is. Callbacks run in the order in which they were asked for, each with its
// microtasks, so one of ours on either side tells when all of that runs.

/** An animation that a click has started is not the click's for ever. */
const MOST_HOPS = 4;
/** A longer timeout is meant as a delay, not as a way to wait for the task's end. */
const LONGEST_DELAY_MS = 20;

const requestFrame = window.requestAnimationFrame.bind(window);

function follow(key: string, schedule: (work: () => void, delay: number) => unknown): void {
  intercept(window, key, 'value', (original, self, args) => {
    const interaction = mayBeOwned && (currentSpan()?.interaction || runningOwner());
    if (!interaction) return apply(original, self, args);
    const delay = key === 'setTimeout' && args.length > 1 ? (args[1] ?? 0) : 0;
    const hops = deferred.interaction ? deferred.hops + 1 : 1;
    if (typeof delay !== 'number' || delay > LONGEST_DELAY_MS || hops > MOST_HOPS) return apply(original, self, args);
    const enter = (): void => {
      deferred.interaction = interaction;
      deferred.hops = hops;
      keepWatching();
    };
    guarded(() => schedule(() => guarded(enter), delay));
    try {
      return apply(original, self, args);
    } finally {
      guarded(() => schedule(() => (deferred.interaction = 0), delay));
    }
  });
}

/** Gives an interaction the frames and short timers that its code asks for. */
export function followDeferredWork(): void {
  follow('requestAnimationFrame', (work) => requestFrame(work));
  follow('setTimeout', (work, delay) => hook.globals.setTimeout(work, delay));
}
