import { Kind } from '../../protocol/events.ts';
import { failed } from '../record/exceptions.ts';
import { now } from '../ground/natives.ts';
import { describeError } from '../record/preview.ts';
import { stackOfThrown } from '../record/stacks.ts';
import { Probe } from './probe.ts';
import { errorUncaught, rejectionUnhandled } from './window-events.ts';

/** An exception or a rejection that nothing handled, as text. */
export interface Crash {
  message: string;
  /** In the protocol's form; empty if unknown. */
  stack: string;
  time: number;
  /** It left a constructor, a callback, a setter or a render, and `failed` has told of it. */
  inCallback: boolean;
}

/** A page that throws in every frame should not pay for a stack each time. */
const MOST_CRASHES = 200;

export const crashed: Probe<Crash> = new Probe(() => {
  let count = 0;
  let lastFailure = '';
  failed.on(({ kind, message }) => kind === Kind.define || (lastFailure = message));
  const note = (error: unknown): void => {
    if (count++ >= MOST_CRASHES) return;
    const message = describeError(error);
    crashed.emit({ message, stack: stackOfThrown(error), time: now(), inCallback: message === lastFailure });
  };
  errorUncaught.on(note);
  rejectionUnhandled.on(note);
});
