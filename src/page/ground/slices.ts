import { now } from './natives.ts';

const STEPS_PER_CLOCK_READ = 64;

/** Gives what a loop asks before each small step: whether the deadline, in microseconds, is still ahead. */
export function untilDeadline(deadline: number): () => boolean {
  let steps = 0;
  return () => ++steps % STEPS_PER_CLOCK_READ !== 0 || now() < deadline;
}
